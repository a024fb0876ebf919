package cluster_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"

	"github.com/sablperf/sablperf/cluster"
	"github.com/sablperf/sablperf/internal/testing/testenv"
)

// gate is a proxy on loopback. While its port is 0 it accepts and closes.
type gate struct {
	address string
	port    atomic.Int64
}

func newGate(t *testing.T) *gate {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	t.Cleanup(func() { _ = listener.Close() })
	g := &gate{address: listener.Addr().String()}
	go func() {
		for {
			outer, err := listener.Accept()
			if err != nil {
				return
			}
			go g.forward(outer)
		}
	}()
	return g
}

func (g *gate) forward(outer net.Conn) {
	defer func() { _ = outer.Close() }()
	port := g.port.Load()
	if port == 0 {
		return
	}
	inner, err := net.Dial("tcp", fmt.Sprint("127.0.0.1:", port))
	if err != nil {
		return
	}
	go func() { _, _ = io.Copy(inner, outer); _ = inner.Close() }()
	_, _ = io.Copy(outer, inner)
}

// trio is a NATS cluster of three servers, each behind gates whose addresses are known before it starts.
type trio struct {
	servers         [3]*server
	clients, routes [3]*gate
}

func onEachTrio(t *testing.T, test func(t *testing.T, c *trio)) {
	if testing.Short() {
		t.Skip("elections take seconds")
	}
	t.Parallel()
	for _, kind := range []string{"embedded", "installed"} {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			c, program := &trio{}, ""
			if kind == "installed" {
				program = testenv.Program(t, "nats-server")
			}
			for i := range 3 {
				c.clients[i], c.routes[i] = newGate(t), newGate(t)
			}
			for i := range 3 {
				c.servers[i] = &server{t: t, program: program, store: t.TempDir(), port: -1, config: fmt.Sprintf(
					`server_name: n%d, cluster {name: trio, host: 127.0.0.1, port: -1, no_advertise: true, routes: [%q, %q]}`,
					i, "nats://"+c.routes[(i+1)%3].address, "nats://"+c.routes[(i+2)%3].address)}
			}
			test(t, c)
		})
	}
}

func (c *trio) start(i int) {
	s := c.servers[i]
	s.start()
	s.t.Cleanup(func() { c.stop(i) })
	c.clients[i].port.Store(int64(s.port))
	c.routes[i].port.Store(int64(s.routePort))
}

func (c *trio) stop(i int) {
	c.clients[i].port.Store(0)
	c.routes[i].port.Store(0)
	c.servers[i].stop()
}

func (c *trio) url() string {
	return fmt.Sprintf("nats://%s,nats://%s,nats://%s", c.clients[0].address, c.clients[1].address, c.clients[2].address)
}

func manage(t *testing.T, url string) jetstream.JetStream {
	nc, err := nats.Connect(url)
	must(t, err)
	t.Cleanup(nc.Close)
	js, err := jetstream.New(nc)
	must(t, err)
	return js
}

// replicated waits until the stream has three current copies, and returns the server that leads them.
func replicated(t *testing.T, js jetstream.JetStream, name string) (leader int) {
	eventually(t, "the replicas of "+name, func() bool {
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		stream, err := js.Stream(ctx, name)
		if err != nil {
			return false
		}
		group := stream.CachedInfo().Cluster
		leader = slices.Index([]string{"n0", "n1", "n2"}, group.Leader)
		return leader >= 0 && len(group.Replicas) == 2 && group.Replicas[0].Current && group.Replicas[1].Current
	})
	return leader
}

func TestRunsOutliveOneServerOfThree(t *testing.T) {
	onEachTrio(t, func(t *testing.T, servers *trio) {
		for i := range 3 {
			servers.start(i)
		}
		o := cluster.Options{URL: servers.url(), Wait: time.Minute}
		c := dial(t, o)
		var pieces atomic.Int64
		serve(t, o, valleyWorker(2, func() { pieces.Add(1); time.Sleep(time.Millisecond) }))
		_, err := minimize(t.Context(), c.Problem("", []byte("first")).Objective(""))
		must(t, err)
		js := manage(t, o.URL)
		replicated(t, js, "OBJ_SABLPERF")
		leader, before := replicated(t, js, "SABLPERF"), pieces.Load()
		ended := make(chan error, 1)
		go func() { ended <- sameAsLocal(t.Context(), c, []byte("during")) }()
		eventually(t, "the run to start", func() bool { return pieces.Load() > before })
		servers.stop(leader)
		must(t, <-ended)
		must(t, sameAsLocal(t.Context(), dial(t, o), []byte("after")))
	})
}

func TestWaitCoversAClusterThatIsStarting(t *testing.T) {
	onEachTrio(t, func(t *testing.T, servers *trio) {
		servers.start(0)
		o := cluster.Options{URL: "nats://" + servers.clients[0].address, Wait: time.Minute}
		serve(t, o, echoWorker())
		_, err := cluster.Dial(t.Context(), cluster.Options{URL: o.URL, Wait: time.Second})
		wantError(t, err, "most of the servers")
		servers.start(1)
		c := dial(t, o)
		must(t, echo(t.Context(), c, noise(1<<20)))
		servers.start(2)
		js := manage(t, o.URL)
		replicated(t, js, "SABLPERF")
		replicated(t, js, "OBJ_SABLPERF")
		must(t, echo(t.Context(), c, noise(1<<20)))
	})
}

func TestALostRequestDoesNotUseUpTheCallersTime(t *testing.T) {
	onServer(t, &server{config: noJetStream}, func(t *testing.T, s *server) {
		nc := manage(t, s.url()).Conn()
		_, err := nc.Subscribe("$JS.API.>", func(*nats.Msg) {})
		must(t, errors.Join(err, nc.Flush()))
		ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
		defer cancel()
		_, err = cluster.Dial(ctx, cluster.Options{URL: s.url(), Wait: time.Second})
		wantError(t, err, "JetStream does not answer")
	})
}

func TestWaitCoversAProxyWithNoServer(t *testing.T) {
	onEmbeddedServer(t, func(t *testing.T, s *server) {
		proxy := newGate(t)
		o := cluster.Options{URL: "nats://" + proxy.address}
		_, err := cluster.Dial(t.Context(), o)
		wantError(t, err, "a proxy with no server")
		o.Wait, o.Log = time.Minute, func(string) { proxy.port.Store(int64(s.port)) }
		works(t, o)
	})
}

func TestLimitedAccounts(t *testing.T) {
	t.Parallel()
	for name, limits := range map[string]string{
		"sizes required":     "max_mem: 64MB, max_file: 64MB, max_bytes_required: true",
		"small streams":      "max_mem: 1GB, max_file: 1GB, mem_max_stream_bytes: 4MB, disk_max_stream_bytes: 8MB, max_bytes_required: true",
		"no total":           "max_bytes_required: true",
		"memory only":        "max_mem: 64MB, max_file: 0",
		"sized, memory only": "max_mem: 64MB, max_file: 0, max_bytes_required: true",
		"few pending":        "max_ack_pending: 100, max_streams: 2",
		"made beforehand":    "max_streams: 2, max_bytes_required: true",
	} {
		t.Run(name, func(t *testing.T) {
			config := fmt.Sprintf("accounts {A {jetstream {%s}, users: [{user: ada, password: sesame}]}}\nno_auth_user: ada", limits)
			onEachServer(t, config, func(t *testing.T, s *server) {
				if name != "made beforehand" {
					works(t, cluster.Options{URL: s.url()})
					return
				}
				const size = 5 << 20
				stream, err := manage(t, s.url()).CreateStream(t.Context(), jetstream.StreamConfig{
					Name: "SABLPERF", Subjects: []string{"sablperf.work.>"}, Retention: jetstream.WorkQueuePolicy, MaxBytes: size,
				})
				must(t, err)
				works(t, cluster.Options{URL: s.url()})
				if info, err := stream.Info(t.Context()); err != nil || info.Config.MaxBytes != size {
					t.Errorf("the stream is now %+v, %v", info, err)
				}
			})
		})
	}
}

func TestTheManualsServerTakesTheWholePassword(t *testing.T) {
	manual, err := os.ReadFile("../docs/cluster.md")
	must(t, err)
	const password = `ab,cd #e;$f"g\h}`
	line := regexp.MustCompile(`(?m)^authorization .*`).Find(manual)
	onEachServer(t, strings.Replace(string(line), "PASSWORD", password, 1), func(t *testing.T, s *server) {
		dial(t, cluster.Options{URL: s.url(), User: "sablperf", Password: password})
		refused(t, cluster.Options{URL: s.url(), User: "sablperf", Password: "ab"}, "credentials are wrong")
	})
}

// restartable is a server that keeps its address, which a port could not: while it is down, another test may take that.
type restartable struct {
	*server
	front *gate
}

func behindAGate(s *server) restartable {
	r := restartable{s, newGate(s.t)}
	r.front.port.Store(int64(s.port))
	return r
}

func (r restartable) url() string { return "nats://" + r.front.address }

func (r restartable) stop() {
	r.front.port.Store(0)
	r.server.stop()
}

func (r restartable) start() {
	r.port = -1
	r.server.start()
	r.front.port.Store(int64(r.port))
}
