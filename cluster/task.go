package cluster

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strconv"
	"sync"
	"time"

	"github.com/nats-io/nats.go"
)

// task is a job or a piece of a batch, from its submission to its answer.
type task struct {
	id, kind, subject string
	message           []byte
	needs             []*attachment
	body              *attachment // if it is too large for the message
	finished          chan *task  // has room for it

	// Guarded by Client.mu.
	heard    time.Time // when it was last queued or reported on
	attempts int
	setback  string // why the last attempt was dropped

	// Set before it is sent to finished.
	answer report
	result []byte
	err    error
}

// attachment is data that tasks need in the object store.
type attachment struct {
	object
	data  []byte
	mu    sync.Mutex
	tried time.Time
	err   error // of that try
}

// store makes sure of the attachment, unless that was tried after the given time.
func (c *Client) store(ctx context.Context, a *attachment, since time.Time) error {
	a.mu.Lock()
	defer a.mu.Unlock()
	if !a.tried.After(since) {
		a.err = c.upload(ctx, a.object, a.data)
		a.tried = time.Now()
	}
	return a.err
}

func (c *Client) storeNeeds(ctx context.Context, t *task, since time.Time) error {
	for _, a := range t.needs {
		if err := c.store(ctx, a, since); err != nil {
			return fmt.Errorf("cannot store %d bytes on the server: %w", len(a.data), err)
		}
	}
	return nil
}

// submit queues a task of p, or a job if p is nil. If that fails, watch tries again.
func (c *Client) submit(ctx context.Context, p *Problem, head order, body []byte, finished chan *task) *task {
	t := &task{finished: finished}
	c.mu.Lock()
	c.serial++
	t.id = strconv.Itoa(c.serial)
	c.mu.Unlock()
	if p != nil {
		t.kind, head.Problem, t.needs = p.kind, p.description.digest, []*attachment{&p.description}
	}
	if len(body)+len(head.Function) > c.largestBody() {
		head.Stored = digest(body)
		t.body = &attachment{object: object{c.id + "/" + t.id, head.Stored}, data: body}
		t.needs, body = append(t.needs, t.body), nil
	}
	t.subject = workSubject + "." + queueName(c.options.Version, t.kind) + "." + c.id + "." + t.id
	t.message = pack(head, body)
	ready := c.nc.IsConnected() && c.storeNeeds(undated{ctx}, t, time.Now().Add(-lifetime/4)) == nil
	c.mu.Lock()
	t.heard, c.pending[t.id] = time.Now(), t
	c.mu.Unlock()
	if ready {
		_ = c.nc.Publish(t.subject, t.message)
	}
	return t
}

// withdraw ends the client's interest in t, so that any worker abandons it.
func (c *Client) withdraw(t *task) {
	c.mu.Lock()
	delete(c.pending, t.id)
	c.mu.Unlock()
	if t.body != nil {
		c.discard(c.life, t.body.object)
	}
}

// finish completes t unless something already has. The caller holds c.mu.
func (c *Client) finish(t *task, answer report, result []byte, err error) {
	if c.pending[t.id] == t {
		delete(c.pending, t.id)
		t.answer, t.result, t.err = answer, result, err
		t.finished <- t
	}
}

// receive handles a worker's report, and replies whether the task is still wanted.
func (c *Client) receive(message *nats.Msg) {
	var r report
	body, err := unpack(message.Data, &r)
	if err != nil {
		return
	}
	var reply []byte
	if r.Stored != "" {
		go c.collect(r)
		r.Stage = working
	}
	if c.record(r, body) {
		reply = []byte(wantedReply)
	}
	_ = message.Respond(reply)
}

// collect fetches a large answer. If that fails the task is done again.
func (c *Client) collect(r report) {
	stored := answerObject(c.id, r.Task, r.Stored)
	body, err := c.download(c.life, stored)
	// An answer that could not be fetched stays: the next attempt may take it for stored already.
	if err != nil {
		r.Stage, r.Error = dropped, "cannot fetch the answer: "+err.Error()
	} else {
		c.discard(c.life, stored)
	}
	c.record(r, body)
}

func answerObject(client, task, digest string) object {
	return object{client + "/" + task + "/answer", digest}
}

func (c *Client) record(r report, body []byte) (wanted bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	t := c.pending[r.Task]
	if t == nil {
		return false
	}
	t.heard = time.Now()
	switch r.Stage {
	case claimed, dropped:
		t.setback = cmp.Or(r.Error, t.setback)
		if t.attempts++; t.attempts > maxAttempts {
			c.giveUp(t)
			return false
		}
	case returned:
		t.attempts--
	case answered:
		var err error
		if r.Error != "" {
			err = errors.New(r.Error)
		}
		c.finish(t, r, body, err)
	}
	return true
}

func (c *Client) giveUp(t *task) {
	cause := cmp.Or(t.setback, "it may be what makes them fail")
	c.finish(t, report{}, nil, errors.New("workers keep taking a task and never answer: "+cause))
}
