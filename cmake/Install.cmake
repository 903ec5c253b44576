# The headers, the CMake package and the .deb. The programs install themselves.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_DATADIR}/cmake/${PROJECT_NAME})
install(DIRECTORY include/CGAL DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(TARGETS Lines_through_segments_3 EXPORT targets)
install(EXPORT targets NAMESPACE CGAL:: FILE ${PROJECT_NAME}Targets.cmake DESTINATION ${package_folder})
# Every release keeps the programs of earlier ones working.
write_basic_package_version_file(${PROJECT_NAME}ConfigVersion.cmake COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
configure_file(cmake/${PROJECT_NAME}Config.cmake.in ${PROJECT_NAME}Config.cmake @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/${PROJECT_NAME}Config.cmake ${PROJECT_BINARY_DIR}/${PROJECT_NAME}ConfigVersion.cmake
        DESTINATION ${package_folder})
install(FILES LICENSE README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/lines-through-segments)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME lines-through-segments)
set(CPACK_PACKAGE_CONTACT "The Lines_through_segments_3 project")
# The component `mpi` stays out, or the package would need Debian's MPI.
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};Unspecified;/")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libcgal-dev (>= 5.5), nlohmann-json3-dev")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libtbb-dev, libmeshoptimizer-dev")
include(CPack)
