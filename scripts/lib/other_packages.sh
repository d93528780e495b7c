# shellcheck shell=bash
# Fetches Debian packages into a folder of the build, without installing them.

# own_apt FOLDER ARGUMENT...: apt-get, with its lists in FOLDER and nothing counted as installed.
own_apt() {
  mkdir -p "$1/lists/partial"
  (cd "$1" && apt-get -qq -o Dir::State="$PWD" -o Dir::State::status=/dev/null -o Dir::Cache="$PWD" \
    -o APT::Sandbox::User="$(id -un)" "${@:2}" >&2)
}

# unpack_for_arm64 FOLDER PACKAGE...: puts development packages, and the libraries that they are for,
# below FOLDER/usr.
unpack_for_arm64() {
  local for_arm64=(-o APT::Architecture=arm64 -o APT::Architectures=arm64) libraries package
  mapfile -t libraries < <(dpkg-query -W -f '${Depends}\n' "${@:2}" | grep -oE '[a-z0-9.+-]+ \(= ' | cut -d' ' -f1)
  own_apt "$1/apt" "${for_arm64[@]}" update
  own_apt "$1/apt" "${for_arm64[@]}" download "${@:2}" "${libraries[@]}"
  for package in "$1"/apt/*.deb; do dpkg-deb --extract "$package" "$1"; done
}

# unpack_sources FOLDER SUITE PACKAGE...: puts each package's source code into FOLDER/PACKAGE.
unpack_sources() {
  local package list=(-o Dir::Etc::sourcelist="$1/sources.list" -o Dir::Etc::sourceparts=-)
  mkdir -p "$1"
  # shellcheck disable=SC2016  # apt fills in the field
  echo "deb-src $(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1) $2 main" >"$1/sources.list"
  own_apt "$1/apt" "${list[@]}" update
  own_apt "$1/apt" "${list[@]}" source --download-only --tar-only "${@:3}"
  for package in "${@:3}"; do
    mkdir "$1/$package"
    tar --extract --directory "$1/$package" --file "$1/apt/$package"_*.orig.tar.[gx]z
    # Most archives have one folder at the top.
    [[ -f $1/$package/CMakeLists.txt ]] || cp -a "$1/$package"/*/. "$1/$package"
  done
}
