package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.Received;
import java.util.function.Consumer;

/** The two ways to read a stream, which must behave alike. */
enum Reading {
    ITERATOR,
    SUBSCRIBER;

    /** Reads to the end, and throws any failure. */
    <T> void each(ItemStream<T> stream, Consumer<T> action) {
        if (this == ITERATOR) {
            stream.foreach(action);
            return;
        }
        Received<T> received = new Received<>(1) {
            @Override
            public void onNext(T item) {
                action.accept(item);
                subscription.request(1);
            }
        };
        stream.subscribe(received);
        if (received.failure() != null) {
            throw (RuntimeException) received.failure();
        }
    }
}
