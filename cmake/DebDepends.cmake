# Run by CPack: adds the program's shared libraries to the .deb's dependencies.
# CPack's own search puts every file in a CMake list, which a Forth word's name such as `[:` breaks.
set(folder ${CPACK_VFT_BUILD_FOLDER}/deb-depends)
file(WRITE ${folder}/debian/control "")
execute_process(
    COMMAND dpkg-shlibdeps -O ${CPACK_VFT_BUILD_FOLDER}/vft
    WORKING_DIRECTORY ${folder}
    OUTPUT_VARIABLE libraries
    OUTPUT_STRIP_TRAILING_WHITESPACE
    COMMAND_ERROR_IS_FATAL ANY)
string(REPLACE "shlibs:Depends=" "" libraries "${libraries}")
string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", ${libraries}")
