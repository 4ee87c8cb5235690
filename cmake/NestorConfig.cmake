# find_package(Nestor) gives the target Nestor::core. It is a static library, so all that it links is needed.
include(CMakeFindDependencyMacro)
find_dependency(absl CONFIG)
find_dependency(fmt CONFIG)
find_dependency(nlohmann_json CONFIG)
find_dependency(pugixml CONFIG)
find_dependency(Threads)

include("${CMAKE_CURRENT_LIST_DIR}/NestorTargets.cmake")
