# `cmake --install` and CPack. The installed vft finds its targets in ../share/vft, from its own path.
# The packages whose code goes with vft.
set(carried libgif-dev liblua5.4-dev libminizip-dev libstb-dev libutf8proc-dev)
if(WIN32)
    set(vft_home .)
    install(TARGETS vft DESTINATION .)
    install(DIRECTORY docs DESTINATION .)
    # What a Debian package would depend on goes into the zip: the libraries, and the simulator's ROM.
    install(FILES ${CMAKE_FIND_ROOT_PATH}/bin/libgcrypt-20.dll ${CMAKE_FIND_ROOT_PATH}/bin/libgpg-error-0.dll
                  ${CMAKE_FIND_ROOT_PATH}/lib/zlib1.dll /usr/share/spectrum-roms/opense.rom DESTINATION .)
    set(licences licences)
    list(APPEND carried libgcrypt-mingw-w64-dev libgpg-error-mingw-w64-dev libz-mingw-w64 opense-basic)
    install(FILES README.md DESTINATION . OPTIONAL)
else()
    set(vft_home share/vft)
    install(TARGETS vft DESTINATION bin)
    install(DIRECTORY docs DESTINATION share/doc/vft)
    install(FILES README.md DESTINATION share/doc/vft OPTIONAL)
    install(FILES LICENSE DESTINATION share/doc/vft RENAME copyright)
    set(licences share/doc/vft/licences)
    list(APPEND carried libedit-dev libbsd-dev libmd-dev libncurses-dev)
endif()
foreach(package IN LISTS carried)
    install(FILES /usr/share/doc/${package}/copyright DESTINATION ${licences} RENAME ${package}.txt OPTIONAL)
endforeach()
install(DIRECTORY asm targets templates DESTINATION ${vft_home})
install(FILES LICENSE DESTINATION ${vft_home})
install(FILES images/SHA256SUMS DESTINATION ${vft_home}/images OPTIONAL)

# The images are built in place from the installed sources, so no block that was written in the
# checkout can get into a package. A cross build names a vft that runs here.
set(VFT_HOST_PROGRAM "$<TARGET_FILE:vft>" CACHE STRING "The vft that builds the installed images")
install(CODE "
    set(program \"${VFT_HOST_PROGRAM}\")
    set(home \"${vft_home}\")
    set(for_windows \"${WIN32}\")
    include(\"${CMAKE_CURRENT_LIST_DIR}/InstallGenerated.cmake\")")

set(CPACK_PACKAGE_NAME vft)
set(CPACK_PACKAGE_CONTACT "The vft project")
set(CPACK_PACKAGE_DESCRIPTION
    "Turns Z80 and Forth sources into bootable vForth images for the ZX Spectrum
Next, the Microdrive and the DISCiPLE, and runs, tests and times them in its
own simulator.")
set(CPACK_STRIP_FILES ON)
if(WIN32)
    set(CPACK_GENERATOR ZIP)
    set(CPACK_PACKAGE_FILE_NAME vft-${PROJECT_VERSION}-windows)
else()
    set(CPACK_GENERATOR DEB)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION devel)
    set(CPACK_VFT_BUILD_FOLDER ${PROJECT_BINARY_DIR})
    set(CPACK_PROJECT_CONFIG_FILE ${PROJECT_SOURCE_DIR}/cmake/DebDepends.cmake)
    set(CPACK_DEBIAN_PACKAGE_DEPENDS opense-basic)
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libsdl2-2.0-0)
endif()
include(CPack)
