@echo off
rem Runs the command line. JAVA_OPTS go to the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=75 "-Deix.workbench=%~dp0..\..\eix-workbench\workbench.cmd" %JAVA_OPTS% -jar "%~dp0..\lib\eix.jar" %*
