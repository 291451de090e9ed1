# For an ns-3 tree, in which this folder is contrib/chanfield. Only the JDK's headers are needed to build.
find_package(JNI)
if(NOT JAVA_INCLUDE_PATH)
  message(FATAL_ERROR "Chanfield needs jni.h; install JDK 17 or later, or set JAVA_HOME")
endif()
include_directories(SYSTEM ${JAVA_INCLUDE_PATH} ${JAVA_INCLUDE_PATH2})

build_lib(
  LIBNAME chanfield
  SOURCE_FILES chanfield-gains.cc chanfield-propagation-loss-model.cc
  HEADER_FILES chanfield-propagation-loss-model.h
  LIBRARIES_TO_LINK ${libpropagation} ${libmobility} ${CMAKE_DL_LIBS}
)
