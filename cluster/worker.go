package cluster

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"

	"github.com/sablperf/sablperf/internal/ledger"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/vec"
)

// Worker says what a worker does with clients' bytes, which come from anyone who
// can reach the server. Its functions are called from several goroutines at once.
type Worker struct {
	Threads int      // tasks at once; 0 is one for each core
	ISA     vec.ISA  // vec.Auto uses the fastest
	Kinds   []string // of problem that it takes, besides ""

	// Load builds the problem of Client.Problem. The most recent few are kept,
	// and outlive ctx.
	Load func(ctx context.Context, description []byte) (Functions, error)
	// Job does a job of Client.Do, on one thread.
	Job func(ctx context.Context, job []byte) ([]byte, error)
}

// Functions finds the functions of a loaded problem, for each piece of a batch.
// Any field may be nil.
type Functions struct {
	Objective func(name string) (objectives.Objective, error)
	Mapping   func(name string) (objectives.Mapping, error)
	Close     func() // called when the problem is no longer kept
}

// server is a running Worker.
type server struct {
	*link
	Worker
	id       string
	lastTask atomic.Pointer[time.Time]
	slots    chan struct{}
	loaded   cache
	approved atomic.Pointer[approval]
	busy     sync.WaitGroup // all its goroutines
}

// Serve works for the cluster's clients until ctx ends, when it hands back its
// tasks and returns nil. It outlasts any absence of the server.
func Serve(ctx context.Context, o Options, w Worker) error {
	settings, err := ledger.Resolve(objectives.Settings{Threads: w.Threads, ISA: w.ISA})
	if err != nil {
		return err
	}
	w.Threads, w.ISA = settings.Threads, settings.ISA
	w.Kinds = slices.Compact(slices.Sorted(slices.Values(append([]string{""}, w.Kinds...))))
	l, err := connect(ctx, o)
	if err != nil {
		if ctx.Err() != nil {
			return nil
		}
		return err
	}
	defer l.close()
	s := &server{link: l, Worker: w, id: rand.Text(), slots: make(chan struct{}, w.Threads)}
	s.lastTask.Store(new(time.Now()))
	defer s.loaded.clear()
	return s.serve(undated{ctx})
}

func (s *server) serve(ctx context.Context) error {
	ctx, cancel := context.WithCancel(ctx)
	defer s.busy.Wait()
	defer cancel()
	defer context.AfterFunc(s.life, cancel)()
	for _, kind := range s.Kinds {
		queue := queueName(s.options.Version, kind)
		var consumer jetstream.Consumer
		err := s.persist(ctx, unready, func() (err error) {
			consumer, err = s.consumer(ctx, queue)
			return err
		})
		if err != nil && ctx.Err() == nil {
			return s.explain(err)
		}
		for range s.Threads {
			s.busy.Go(func() { s.pull(ctx, consumer) })
		}
		s.busy.Go(func() { s.maintain(ctx, queue) })
	}
	if _, err := s.nc.Subscribe(rollCallSubject, s.answerRoll); err != nil {
		return s.explain(err)
	}
	s.logf("working for %s on %d threads", s.address(), s.Threads)
	<-ctx.Done()
	s.busy.Wait()
	_ = s.nc.FlushTimeout(beat)
	return context.Cause(s.life)
}

func (s *server) answerRoll(call *nats.Msg) {
	idle := len(s.slots) == 0 && time.Since(*s.lastTask.Load()) > silence
	self, _ := json.Marshal(presence{s.id, protocol, s.options.Version, s.Threads, s.Kinds, idle})
	_ = call.Respond(self)
}

// maintain creates the queue again if the server has lost it, and adds the replicas that it lacks.
func (s *server) maintain(ctx context.Context, queue string) {
	reconnects := s.nc.Stats().Reconnects
	for beats := 1; pause(ctx, beat/4); beats++ {
		const routine = 40
		if now := s.nc.Stats().Reconnects; s.nc.IsConnected() && (now != reconnects || beats%routine == 0) {
			if _, err := s.consumer(ctx, queue); err == nil {
				reconnects = now
				s.replicate(ctx)
			}
		}
	}
}

// pull takes tasks from a queue, one at a time.
func (s *server) pull(ctx context.Context, consumer jetstream.Consumer) {
	for ctx.Err() == nil {
		waiting, cancel := context.WithTimeout(ctx, 2*beat)
		message, err := consumer.Next(jetstream.FetchContext(waiting))
		cancel()
		switch {
		case err == nil:
			s.attempt(ctx, message)
			s.lastTask.Store(new(time.Now()))
		case !errors.Is(err, nats.ErrTimeout) && !errors.Is(err, context.DeadlineExceeded):
			pause(ctx, beat/4)
		}
	}
}
