@echo off
rem Starts pixelwire. JAVA_HOME picks the JDK, and JAVA_OPTS adds JVM options such as -Xmx256m.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\pixelwire.jar" %*
exit /b %ERRORLEVEL%
