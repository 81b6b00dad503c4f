package scenarios

import "io"

// Write is WriteContext, but it is stopped by an error from proceed.
//
// Deprecated: Use File.WriteContext.
func (f File) Write(write func(io.Writer) error, proceed func() error) error {
	return f.write(write, proceed)
}
