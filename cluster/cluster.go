// Package cluster evaluates objectives, and runs whole jobs, on other machines
// through a NATS server with JetStream.
//
// A Client queues tasks, and workers that call Serve take them. All state stays
// with the Client, which queues again whatever is lost, so workers and the
// server may come and go, and results have the same bits as local ones.
// Problems and jobs are opaque bytes that mean what a Worker's functions make of them.
package cluster

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"net/url"
	"regexp"
	"sync"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"

	"github.com/sablperf/sablperf/internal/ledger"
)

// ErrUnavailable is the cause of a call that gave up waiting for a worker or the server.
var ErrUnavailable = errors.New("the cluster is unavailable")

// Options say how to reach the cluster. Only URL is required.
type Options struct {
	// URL is one or more of nats://host:port or tls://host:port, with commas
	// between. It may hold "user:password@" or "token@".
	URL              string
	User, Password   string
	Credentials      string // path of a NATS .creds file
	CA               string // path of the PEM certificates that vouch for the server
	Certificate, Key string // paths of this end's PEM certificate and key
	// Version names the program's version. Only clients and workers with the same
	// one work together, since others may compute other bits.
	Version string
	// Wait is how long a Client does without a worker or the server before its
	// calls fail. 0 is 20 seconds, and a negative value sets no limit. Dial and
	// Serve wait as long for a NATS cluster to elect a leader, and, unless it is 0,
	// for the server to start.
	Wait time.Duration
	// Log, if set, is told of waits, lost connections and repeated work, one call at a time.
	Log func(message string)
}

func (o Options) wait() time.Duration {
	switch {
	case o.Wait < 0:
		return math.MaxInt64
	case o.Wait == 0:
		return 20 * time.Second
	}
	return o.Wait
}

// link is a connection to the server, as clients and workers both use it.
type link struct {
	options Options
	started time.Time
	nc      *nats.Conn
	js      jetstream.JetStream
	life    context.Context // ends, with the cause, when the connection does for good
	end     context.CancelCauseFunc
	logMu   sync.Mutex
}

func connect(ctx context.Context, o Options) (*link, error) {
	switch {
	case o.URL == "":
		return nil, ledger.Refuse("URL", "it is empty")
	case (o.Certificate == "") != (o.Key == ""):
		return nil, ledger.Refuse("Certificate", "a certificate and its key must be given together")
	}
	l := &link{options: o, started: time.Now()}
	l.life, l.end = context.WithCancelCause(context.WithoutCancel(ctx))
	if err := l.open(undated{ctx}); err != nil {
		err = cmp.Or(ctx.Err(), l.explain(err))
		l.close()
		return nil, err
	}
	return l, nil
}

// open waits for a server that is not there only if Wait is set, since a mistyped URL is the likelier cause.
func (l *link) open(ctx context.Context) error {
	err := l.persist(ctx, func(err error) bool { return l.options.Wait != 0 && absent(err) }, func() (err error) {
		l.nc, err = nats.Connect(l.options.URL, l.natsOptions()...)
		return err
	})
	if err != nil {
		return err
	}
	if l.js, err = jetstream.New(l.nc, jetstream.WithDefaultTimeout(requestTimeout)); err != nil {
		return err
	}
	return l.persist(ctx, unready, func() error {
		_, err := l.stream(ctx)
		return err
	})
}

func (l *link) natsOptions() []nats.Option {
	options := []nats.Option{
		nats.Name("sablperf"), nats.Timeout(requestTimeout), nats.PingInterval(requestTimeout),
		nats.MaxReconnects(-1), nats.ReconnectWait(beat / 4), nats.ReconnectJitter(beat/4, beat/4),
		nats.NoCallbacksAfterClientClose(),
		nats.DisconnectErrHandler(func(*nats.Conn, error) { l.logf("lost the connection to %s; trying again", l.address()) }),
		nats.ReconnectHandler(func(*nats.Conn) { l.logf("connected to %s again", l.address()) }),
		nats.ClosedHandler(func(nc *nats.Conn) { l.fail(nc.LastError()) }),
		nats.ErrorHandler(func(_ *nats.Conn, _ *nats.Subscription, err error) {
			if errors.Is(err, nats.ErrPermissionViolation) {
				l.fail(err)
			}
		}),
	}
	if l.options.User != "" {
		options = append(options, nats.UserInfo(l.options.User, l.options.Password))
	}
	if l.options.Credentials != "" {
		options = append(options, nats.UserCredentials(l.options.Credentials))
	}
	if l.options.CA != "" {
		options = append(options, nats.RootCAs(l.options.CA))
	}
	if l.options.Certificate != "" {
		options = append(options, nats.ClientCert(l.options.Certificate, l.options.Key))
	}
	return options
}

func (l *link) fail(cause error) {
	l.end(fmt.Errorf("%w: the server at %s ended the work: %w", ErrUnavailable, l.address(), cause))
}

func (l *link) close() {
	l.end(errors.New("the connection to the cluster is closed"))
	l.nc.Close()
}

// explain words a failure to connect.
func (l *link) explain(err error) error {
	var malformed *url.Error
	switch {
	case l.life.Err() != nil:
		return context.Cause(l.life)
	case errors.As(err, &malformed): // its text would show the password
		return ledger.Refuse("URL", "the URL is malformed; it should look like nats://127.0.0.1:4222")
	}
	return fmt.Errorf("cannot use the cluster at %s: %w", l.address(), plain(err))
}

var userInfo = regexp.MustCompile(`^(\w+://)?.*@`)

// address is the URL without secrets.
func (l *link) address() string { return userInfo.ReplaceAllString(l.options.URL, "$1") }

func (l *link) logf(format string, args ...any) {
	if l.options.Log != nil {
		l.logMu.Lock()
		defer l.logMu.Unlock()
		l.options.Log(fmt.Sprintf(format, args...))
	}
}

// pause waits, and reports whether ctx outlasted the wait.
func pause(ctx context.Context, d time.Duration) bool {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(d):
		return true
	}
}

// undated ends with a caller's context, but hides its deadline. JetStream gives a request its own
// timeout only if the context has none, so one that a lost server swallowed would use up the caller's time.
type undated struct{ context.Context }

func (undated) Deadline() (deadline time.Time, ok bool) { return deadline, false }
