@echo off
rem Starts Rankdrop on a Java runtime, 17 or newer.
rem   JAVA_HOME       the runtime to use (default: java on the PATH)
rem   RANKDROP_OPTS   options for the JVM. --add-modules=jdk.incubator.vector speeds up large
rem                   polynomial systems, at the price of a warning from the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -XX:+UseParallelGC -Xlog:disable %RANKDROP_OPTS% -jar "%~dp0..\lib\rankdrop.jar" %*
exit /b %ERRORLEVEL%
