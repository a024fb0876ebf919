package cluster

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"
)

// absent reports whether err may only mean that no server has started there yet. It goes by
// the step that failed, since each system has its own words and numbers for a refusal.
func absent(err error) bool {
	var failed *net.OpError
	if errors.As(err, &failed) {
		return failed.Op == "dial" || failed.Op == "read" || failed.Op == "write" // a TLS alert is none of these
	}
	return errors.Is(err, nats.ErrNoServers) || errors.Is(err, io.EOF) || errors.As(err, new(*net.DNSError))
}

// unready reports whether err is that of a server whose cluster has no leader, for all or for one stream.
func unready(err error) bool {
	const noQuorum, streamOffline = 10008, 10118
	if refusal, ok := errors.AsType[*jetstream.APIError](err); ok {
		return refusal.ErrorCode == noQuorum || refusal.ErrorCode == streamOffline
	}
	if refusal, ok := errors.AsType[*nats.APIError](err); ok { // the object store reads through the older interface
		return refusal.ErrorCode == noQuorum || refusal.ErrorCode == streamOffline
	}
	return errors.Is(err, context.DeadlineExceeded) || errors.Is(err, nats.ErrTimeout)
}

// lacksPeers reports whether err may mean that too few servers have joined to hold the replicas.
func lacksPeers(err error) bool {
	const noPeers, noResources = 10005, 10023
	refusal, ok := errors.AsType[*jetstream.APIError](err)
	return ok && (refusal.ErrorCode == noPeers || refusal.ErrorCode == noResources)
}

// plain adds to an error of the server's what it means for the user.
func plain(err error) error {
	switch {
	case errors.Is(err, nats.ErrNoServers):
		return errors.New("no NATS server is listening there")
	case errors.Is(err, io.EOF):
		return fmt.Errorf("the connection was accepted and then closed, as by a proxy with no server behind it (%w)", err)
	case errors.Is(err, nats.ErrAuthorization):
		return fmt.Errorf("the user, password or other credentials are wrong or missing (%w)", err)
	case errors.Is(err, nats.ErrNoResponders), errors.Is(err, jetstream.ErrJetStreamNotEnabled):
		return errors.New("the server has no JetStream; start it as nats-server -js")
	case !absent(err) && unready(err):
		return fmt.Errorf("JetStream does not answer; in a NATS cluster, most of the servers, and most of those that hold the stream %s, must be up (%w)", streamName, err)
	}
	return err
}

// persist repeats a step of starting up while its error may pass, until Options.Wait after the first began.
func (l *link) persist(ctx context.Context, mayPass func(error) bool, step func() error) error {
	for tries := 0; ; tries++ {
		err := step()
		if err == nil || !mayPass(err) || l.life.Err() != nil || time.Since(l.started) >= l.options.wait() || !pause(ctx, beat/4) {
			return err
		}
		if tries == 0 {
			l.logf("waiting for a server at %s: %v", l.address(), plain(err))
		}
	}
}
