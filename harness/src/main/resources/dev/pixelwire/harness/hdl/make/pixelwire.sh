# Runs the pixelwire that wrote this bench. On another machine: make PIXELWIRE=pixelwire
exec @PROGRAM@ "$@"
