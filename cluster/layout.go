package cluster

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/nats-io/nats.go/jetstream"
)

const (
	replicas = 3 // the fewest that outlive a server

	// ownDescription tells the streams made here from those made beforehand, which are left alone.
	ownDescription = "Made by sablperf, which adds replicas when it can"

	// An account that demands a size for each stream is asked for no more than these.
	queueBytes  = 256 << 20
	bucketBytes = 4 << 30
	leastBytes  = 1 << 20
)

// layout is how a server keeps a stream.
type layout struct {
	replicas int
	storage  jetstream.StorageType
	maxBytes int64 // 0 sets no limit
}

// create calls try with each layout that the account may allow, best first, until the server
// takes one. An account does not show the limits of its servers, so they can only be tried.
// The likeliest must go first: after a refusal, NATS 2.9 lets two creations spoil each other.
// It waits a little for servers that are just joining, since 2.9 may not fail over to replicas added later.
func (l *link) create(ctx context.Context, kinds []jetstream.StorageType, mostBytes int64, try func(layout) error) error {
	account, err := l.js.AccountInfo(ctx)
	if err != nil {
		return err
	}
	counts, started := []int{1}, time.Now()
	if l.clustered() {
		counts = []int{replicas, 1}
	}
	err = errors.New("the account has no JetStream storage")
	for _, count := range counts {
		for _, kind := range kinds {
			for _, size := range sizes(account, count, kind, mostBytes) {
				err = try(layout{count, kind, size})
				for count > 1 && lacksPeers(err) && time.Since(started) < silence && pause(ctx, beat/4) {
					err = try(layout{count, kind, size})
				}
				if errors.Is(err, jetstream.ErrStreamNameAlreadyInUse) {
					return nil
				}
				if !errors.As(err, new(*jetstream.APIError)) || unready(err) {
					return err
				}
			}
		}
	}
	return err
}

func (l *link) clustered() bool { return l.nc.ConnectedClusterName() != "" }

// sizes returns the values of maxBytes to try, and none if the account lacks such storage.
func sizes(account *jetstream.AccountInfo, count int, kind jetstream.StorageType, mostBytes int64) (found []int64) {
	limits, copies := account.Limits, int64(count)
	if len(account.Tiers) > 0 { // the limits of a tier count a stream's replicas once
		limits, copies = account.Tiers[fmt.Sprint("R", count)].Limits, 1
	}
	total, perStream := limits.MaxStore, limits.StoreMaxStreamBytes
	if kind == jetstream.MemoryStorage {
		total, perStream = limits.MaxMemory, limits.MemoryMaxStreamBytes
	}
	switch {
	case total == 0:
		return nil
	case !limits.MaxBytesRequired:
		return []int64{0}
	case total > 0:
		const share = 3 // a third each for the queue and the bucket leaves some for other programs
		mostBytes = min(mostBytes, total/share/copies)
	}
	if perStream > 0 {
		mostBytes = min(mostBytes, perStream)
	}
	for found = []int64{mostBytes}; mostBytes/4 >= leastBytes; mostBytes /= 4 {
		found = append(found, mostBytes/4)
	}
	return found
}

// replicate tries to give all their replicas to streams that were made while a server was missing.
func (l *link) replicate(ctx context.Context) {
	if !l.clustered() {
		return
	}
	for _, name := range []string{streamName, "OBJ_" + bucketName} {
		stream, err := l.js.Stream(ctx, name)
		if err != nil {
			continue
		}
		if config := stream.CachedInfo().Config; config.Description == ownDescription && config.Replicas < replicas {
			config.Replicas = replicas
			_, _ = l.js.UpdateStream(ctx, config)
		}
	}
}
