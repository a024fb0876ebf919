package cluster

import (
	"bytes"
	"context"
	"errors"
	"io"
	"time"

	"github.com/nats-io/nats.go/jetstream"
)

// Nothing on the server is precious: a client replaces what expires or is lost,
// and the lifetimes clear up after one that was killed.
const (
	streamName = "SABLPERF"
	bucketName = "SABLPERF"
	lifetime   = time.Hour
	// longestElection allows for two, since NATS waits up to 9 seconds before each.
	longestElection = 20 * time.Second
)

// stream returns the queue of tasks. One that exists is left alone, since it may have been given quotas.
func (l *link) stream(ctx context.Context) (jetstream.Stream, error) {
	stream, err := l.js.Stream(ctx, streamName)
	if !errors.Is(err, jetstream.ErrStreamNotFound) {
		return stream, err
	}
	err = l.create(ctx, []jetstream.StorageType{jetstream.MemoryStorage, jetstream.FileStorage}, queueBytes, func(o layout) error {
		_, err := l.js.CreateStream(ctx, jetstream.StreamConfig{
			Name: streamName, Description: ownDescription, Subjects: []string{workSubject + ".>"},
			Retention: jetstream.WorkQueuePolicy, Discard: jetstream.DiscardNew, MaxAge: lifetime,
			Storage: o.storage, Replicas: o.replicas, MaxBytes: o.maxBytes,
		})
		return err
	})
	if err != nil {
		return nil, err
	}
	return l.js.Stream(ctx, streamName)
}

func (l *link) consumer(ctx context.Context, queue string) (jetstream.Consumer, error) {
	stream, err := l.stream(ctx)
	if err != nil {
		return nil, err
	}
	// Deliveries have no limit here; a client refuses the claims past maxAttempts.
	return stream.CreateOrUpdateConsumer(ctx, jetstream.ConsumerConfig{
		Durable: queue, FilterSubject: workSubject + "." + queue + ".>", AckPolicy: jetstream.AckExplicitPolicy,
		AckWait: silence, MaxAckPending: -1, MaxWaiting: 1 << 20, InactiveThreshold: lifetime,
	})
}

func (l *link) bucket(ctx context.Context) (jetstream.ObjectStore, error) {
	bucket, err := l.js.ObjectStore(ctx, bucketName)
	if !errors.Is(err, jetstream.ErrBucketNotFound) {
		return bucket, err
	}
	err = l.create(ctx, []jetstream.StorageType{jetstream.FileStorage, jetstream.MemoryStorage}, bucketBytes, func(o layout) error {
		_, err := l.js.CreateObjectStore(ctx, jetstream.ObjectStoreConfig{
			Bucket: bucketName, Description: ownDescription, TTL: lifetime, Storage: o.storage, Replicas: o.replicas, MaxBytes: o.maxBytes,
		})
		return err
	})
	if err != nil {
		return nil, err
	}
	return l.js.ObjectStore(ctx, bucketName)
}

// largestBody is the most that goes in a message; more goes through the object store.
func (l *link) largestBody() int {
	const headRoom = 1024
	return min(int(l.nc.MaxPayload()), 1<<20) - headRoom
}

// object names some bytes in the object store.
type object struct{ owner, digest string }

func (o object) name() string { return o.owner + "/" + o.digest }

func transferTime(bytes int) time.Duration {
	const slowestRate = 1 << 20 // bytes a second
	return 2*requestTimeout + time.Duration(bytes/slowestRate)*time.Second
}

// upload stores data, unless it is there and is not about to expire.
func (l *link) upload(ctx context.Context, o object, data []byte) error {
	bucket, err := l.bucket(ctx)
	if err != nil {
		return err
	}
	if info, err := bucket.GetInfo(ctx, o.name()); err == nil && time.Since(info.ModTime) < lifetime/2 {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, transferTime(len(data)))
	defer cancel()
	options := &jetstream.ObjectMetaOptions{ChunkSize: uint32(min(l.largestBody(), 128<<10))}
	_, err = bucket.Put(ctx, jetstream.ObjectMeta{Name: o.name(), Opts: options}, bytes.NewReader(data))
	return err
}

// download waits out the faults of a cluster that pass: a replica that is still catching up lacks
// the object, and the bucket is out of reach while it elects a leader.
func (l *link) download(ctx context.Context, o object) ([]byte, error) {
	if !l.clustered() {
		return l.fetch(ctx, o, transferTime(0))
	}
	for started, opening := time.Now(), beat; ; opening += beat {
		data, err := l.fetch(ctx, o, min(opening, requestTimeout))
		waited := time.Since(started)
		mayPass := errors.Is(err, jetstream.ErrObjectNotFound) && waited < silence || unready(err) && waited < longestElection
		if !mayPass || !pause(ctx, beat/10) {
			return data, err
		}
	}
}

// fetch gives up if the transfer has not begun within opening. A cluster chooses at random
// which server sends, and for some minutes may choose one that is lost.
func (l *link) fetch(ctx context.Context, o object, opening time.Duration) ([]byte, error) {
	bucket, err := l.bucket(ctx)
	if err != nil {
		return nil, err
	}
	info, err := bucket.GetInfo(ctx, o.name())
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, transferTime(int(info.Size)))
	defer cancel()
	late := time.AfterFunc(opening, cancel)
	reader, err := bucket.Get(ctx, o.name())
	if err == nil {
		defer func() { _ = reader.Close() }()
	}
	if !late.Stop() {
		return nil, context.DeadlineExceeded
	} else if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(reader)
	if err == nil && digest(data) != o.digest {
		return nil, errMalformed
	}
	return data, err
}

// discard deletes an object if it can; otherwise it expires.
func (l *link) discard(ctx context.Context, o object) {
	if bucket, err := l.js.ObjectStore(ctx, bucketName); err == nil {
		_ = bucket.Delete(ctx, o.name())
	}
}
