# Writes time_zone_places.inc: each place of the system's time-zone data, with the rule that ends its
# file. With it, named zones work on a machine that has no such data.
find_path(ZONEINFO Europe/Berlin PATHS ENV TZDIR /usr/share/zoneinfo REQUIRED)
file(GLOB_RECURSE places RELATIVE "${ZONEINFO}" "${ZONEINFO}/*")
list(FILTER places INCLUDE REGEX "^[A-Z][A-Za-z]+/")
set(rows "")
foreach(place IN LISTS places)
  file(STRINGS "${ZONEINFO}/${place}" lines REGEX "^[A-Z<][-+,./:<>A-Za-z0-9]+$")
  list(GET lines -1 rule)
  string(APPEND rows "{\"${place}\", \"${rule}\"},\n")
endforeach()
file(CONFIGURE OUTPUT time_zone_places.inc CONTENT "${rows}" @ONLY)
