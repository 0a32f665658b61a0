# CMake reads this as its toolchain file, before the project that omc has written for a unit.
set(eix_interface "${CMAKE_SOURCE_DIR}/fmi-export/fmu2_model_interface.c")
if(NOT EXISTS "${eix_interface}")
  return()
endif()

# At omc's -O3 a single room takes minutes to compile. What runs only once needs no optimising.
set(CMAKE_C_FLAGS_RELEASE "-Os -DNDEBUG" CACHE STRING "")
file(GLOB eix_once "${CMAKE_SOURCE_DIR}/*_init_fmu.c" "${CMAKE_SOURCE_DIR}/*_06inz*.c"
                   "${CMAKE_SOURCE_DIR}/*_08bnd*.c" "${CMAKE_SOURCE_DIR}/*_12jac*.c")
set_source_files_properties(${eix_once} PROPERTIES COMPILE_OPTIONS -O0)

# The folder of omc would be left in the binary: by omc, and by conda's compiler as a place of libraries.
file(GLOB eix_setup "${CMAKE_SOURCE_DIR}/*_init_fmu.c")
file(READ "${eix_setup}" eix_text)
string(REGEX REPLACE "OPENMODELICAHOME = \"[^\"]*\"" "OPENMODELICAHOME = \"\"" eix_text "${eix_text}")
file(WRITE "${eix_setup}" "${eix_text}")
if(CMAKE_HOST_SYSTEM_NAME STREQUAL "Linux")
  cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL install CODE [[
    file(GLOB binaries "${CMAKE_INSTALL_PREFIX}/*.so")
    foreach(binary ${binaries})
      file(RPATH_SET FILE "${binary}" NEW_RPATH "$ORIGIN")
    endforeach()
  ]])
endif()

# step.c uses the insides of omc's runtime, so it is put only into the release that it is tested with.
file(STRINGS "${CMAKE_SOURCE_DIR}/../modelDescription.xml" eix_known LIMIT_COUNT 1
     REGEX "generationTool=\"OpenModelica[^0-9]*1\\.26\\.")
file(READ "${eix_interface}" eix_text)
string(FIND "${eix_text}" "cvode_solver_fmi_step(comp, tNext, states)" eix_call)
if(eix_known AND eix_call GREATER 0)
  file(READ "${CMAKE_CURRENT_LIST_DIR}/step.c" eix_step)
  string(REPLACE "cvode_solver_fmi_step(comp, tNext, states)" "eixStep(comp, &tNext, states)" eix_text "${eix_text}")
  string(REPLACE "\nfmi2Status fmi2DoStep(" "\n${eix_step}\nfmi2Status fmi2DoStep(" eix_text "${eix_text}")
  file(WRITE "${eix_interface}" "${eix_text}")
  file(TOUCH "${CMAKE_CURRENT_LIST_DIR}/locates-events")

  # Where the model cannot be evaluated at a trial point, CVODE is to try a shorter step.
  set(eix_solver "${CMAKE_SOURCE_DIR}/simulation/solver/cvode_solver.c")
  file(READ "${eix_solver}" eix_text)
  string(REPLACE "if (!success)\n  {\n    retVal = -1;" "if (!success)\n  {\n    retVal = 1;" eix_text "${eix_text}")
  file(WRITE "${eix_solver}" "${eix_text}")

  # Each instance would print the settings of its solver.
  set(eix_flags "${CMAKE_SOURCE_DIR}/fmi-export/fmu_read_flags.c")
  file(READ "${eix_flags}" eix_text)
  string(REPLACE "omc_useStream[OMC_LOG_SOLVER] = 1;" "" eix_text "${eix_text}")
  file(WRITE "${eix_flags}" "${eix_text}")
endif()
