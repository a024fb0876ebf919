package driver

import (
	"cmp"
	"errors"
	"fmt"
	"runtime"
	"sync"
	"unsafe"
)

// blockThreads fits in a multiprocessor however many registers a thread uses.
const blockThreads = 128

// Context is the primary context of a device, with all that was made in it.
// It is safe for concurrent use.
type Context struct {
	*Driver
	device int32

	mu      sync.Mutex
	context handle // 0 once closed
	modules map[*Module]bool
	failure error   // of an Unload, kept for Close
	buffer  address // the rows of work and of output, reused by every launch
	values  int     // the length of buffer
}

// Module is a kernel with its data.
type Module struct {
	module, function handle
	data             address
}

// Launch is one run of a kernel. In and Out are whole rows of Points values.
type Launch struct {
	In, Out      []float64
	Points, Rows int
}

// Open returns a context that the caller must Close.
func (d *Driver) Open(device Device) (*Context, error) {
	c := &Context{Driver: d, modules: map[*Module]bool{}}
	return c, d.all(
		call{"opening the device", func() result { return d.cu.DeviceGet(&c.device, int32(device.Index)) }},
		call{"opening the device", func() result { return d.cu.PrimaryCtxRetain(&c.context, c.device) }},
	)
}

// within runs work with the context current. That is a state of the system's thread,
// so the goroutine stays on one, and leaves it as it was found.
func (c *Context) within(work func() error) error {
	if c.context == 0 {
		return errors.New("the device has been closed")
	}
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	if err := c.check("entering the context", c.cu.CtxPushCurrent(c.context)); err != nil {
		return err
	}
	err := work()
	var popped handle
	return cmp.Or(err, c.check("leaving the context", c.cu.CtxPopCurrent(&popped)))
}

// Load loads the kernel of that name from a compiled image, and uploads its data.
func (c *Context) Load(image []byte, name string, data []float64) (m *Module, err error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	m = &Module{}
	err = c.within(func() error {
		if err := c.check("loading the compiled model", c.cu.ModuleLoadData(&m.module, unsafe.Pointer(&image[0]))); err != nil {
			return err
		}
		c.modules[m] = true
		if err := c.check("finding the kernel", c.cu.ModuleGetFunction(&m.function, m.module, name)); err != nil {
			return err
		}
		if m.data, err = c.allocate(len(data)); err != nil {
			return err
		}
		return c.check("uploading the data", c.upload(m.data, data))
	})
	return m, err
}

// Unload frees a module before Close does. Close reports a failure.
func (c *Context) Unload(m *Module) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.context != 0 {
		c.failure = cmp.Or(c.failure, c.within(func() error { return c.unload(m) }))
	}
}

func (c *Context) unload(m *Module) error {
	delete(c.modules, m)
	return cmp.Or(c.free(m.data), c.check("unloading the model", c.cu.ModuleUnload(m.module)))
}

func (c *Context) free(memory address) error {
	if memory == 0 {
		return nil
	}
	return c.check("freeing memory", c.cu.MemFree(memory))
}

func (c *Context) allocate(values int) (memory address, err error) {
	bytes := 8 * max(values, 1) // the driver refuses 0
	if code := c.cu.MemAlloc(&memory, uintptr(bytes)); code != 0 {
		return 0, c.check(fmt.Sprintf("allocating %d bytes", bytes), code)
	}
	return memory, nil
}

func (c *Context) upload(dst address, values []float64) result {
	if len(values) == 0 {
		return 0
	}
	return c.cu.MemcpyHtoD(dst, unsafe.Pointer(&values[0]), uintptr(8*len(values)))
}

func (c *Context) reserve(values int) (err error) {
	if values <= c.values {
		return nil
	}
	old := c.buffer
	c.buffer, c.values = 0, 0
	if err := c.free(old); err != nil {
		return err
	}
	if c.buffer, err = c.allocate(values); err == nil {
		c.values = values
	}
	return err
}

// Run uploads l.In, runs the kernel on it, and downloads l.Out.
func (c *Context) Run(m *Module, l Launch) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.within(func() error {
		if err := c.reserve(l.Rows*l.Points + len(l.Out)); err != nil {
			return err
		}
		out := c.buffer + address(8*l.Rows*l.Points)
		return c.all(
			call{"uploading the points", func() result { return c.upload(c.buffer, l.In) }},
			call{"launching the kernel", func() result { return c.launch(m, l, out) }},
			call{"running the kernel", c.cu.CtxSynchronize},
			call{"downloading the values", func() result {
				return c.cu.MemcpyDtoH(unsafe.Pointer(&l.Out[0]), out, uintptr(8*len(l.Out)))
			}},
		)
	})
}

// launch passes the arguments of the signature in package cudac, which are all of 64 bits.
func (c *Context) launch(m *Module, l Launch, out address) result {
	arguments := [...]uint64{uint64(c.buffer), uint64(out), uint64(m.data), uint64(l.Points), uint64(len(l.Out) / l.Points)}
	var pinner runtime.Pinner
	defer pinner.Unpin()
	pinner.Pin(&arguments)
	var pointers [len(arguments)]unsafe.Pointer
	for i := range arguments {
		pointers[i] = unsafe.Pointer(&arguments[i])
	}
	blocks := uint32((l.Points + blockThreads - 1) / blockThreads)
	return c.cu.LaunchKernel(m.function, blocks, 1, 1, blockThreads, 1, 1, 0, 0, &pointers[0], nil)
}

// Close frees all that it can and returns the first failure. After a failed
// kernel every call fails, but releasing the context still frees the device.
func (c *Context) Close() error {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.context == 0 {
		return nil
	}
	err := c.within(func() error {
		err := c.free(c.buffer)
		for m := range c.modules {
			err = cmp.Or(err, c.unload(m))
		}
		return err
	})
	c.context = 0
	return cmp.Or(c.failure, err, c.check("releasing the device", c.cu.PrimaryCtxRelease(c.device)))
}
