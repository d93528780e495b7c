# `cmake --install`, and the Debian package that CPack makes from it.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS algograde)
install(DIRECTORY docs/ TYPE DOC FILES_MATCHING PATTERN "*.md" PATTERN "*.png")
# The pages are installed beside the README, not below it.
file(READ README.md readme)
string(REPLACE "](docs/" "](" readme "${readme}")
file(WRITE "${PROJECT_BINARY_DIR}/generated/README.md" "${readme}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS README.md)
install(FILES "${PROJECT_BINARY_DIR}/generated/README.md" TYPE DOC)

# The program writes these itself while it is installed, so that they cannot fall behind it.
function(algograde_install_generated what folder name)
  set(file "${PROJECT_BINARY_DIR}/generated/${name}")
  install(CODE "execute_process(COMMAND [[$<TARGET_FILE:algograde>]] generate ${what} -o [[${file}]]
                                COMMAND_ERROR_IS_FATAL ANY)")
  install(FILES "${file}" DESTINATION "${folder}")
endfunction()
algograde_install_generated(man "${CMAKE_INSTALL_MANDIR}/man1" algograde.1)
algograde_install_generated(bash "${CMAKE_INSTALL_DATADIR}/bash-completion/completions" algograde)
# Below /usr, Debian's zsh looks in a folder of its own. The prefix is known only while installing.
install(CODE [[
  set(zsh_folder site-functions)
  if(CMAKE_INSTALL_PREFIX MATCHES "/usr/?$" AND EXISTS /etc/debian_version)
    set(zsh_folder vendor-completions)
  endif()]])
algograde_install_generated(zsh "${CMAKE_INSTALL_DATADIR}/zsh/\${zsh_folder}" _algograde)

# find_package(algograde) gives algograde::reference, which needs only the standard library.
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/algograde")
install(TARGETS algograde_reference EXPORT algograde)
install(DIRECTORY reference/include/ TYPE INCLUDE)
install(EXPORT algograde NAMESPACE algograde:: FILE algograde-config.cmake
        DESTINATION "${package_folder}")
write_basic_package_version_file(algograde-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/algograde-config-version.cmake" DESTINATION "${package_folder}")

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The algograde maintainers")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Grades solutions in C++, C, Python and Java against reference algorithms,
and explains each failure with a small counterexample.")
# The libraries are read from the program. These are the tools that it starts.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "g++, binutils")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "python3")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "default-jdk-headless")
include(CPack)
