@echo off
rem Starts Chanfield with the Java of JAVA_HOME or of the PATH. CHANFIELD_OPTS adds JVM options, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "OPTIONS="
if "%~1"=="channel" set OPTIONS="@%~dp0channel.options"
if "%~1"=="coverage" set OPTIONS="@%~dp0channel.options"
"%JAVA%" %OPTIONS% %CHANFIELD_OPTS% "-Dchanfield.home=%~dp0.." --module-path "%~dp0..\lib" --module io.chanfield.demo/io.chanfield.demo.cli.Main %*
exit /b %ERRORLEVEL%
