package dev.scalaapi.runtime.internal.client.paging;

import dev.scalaapi.runtime.internal.client.Caller;
import dev.scalaapi.runtime.internal.flow.PullPublisher;
import dev.scalaapi.runtime.support.Operation;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The work behind the pagers of both languages: each way to go through the pages, with a walk of its own. */
public final class PagedCall {
    private final Caller caller;
    private final Operation operation;
    private final @Nullable Object[] arguments;
    private final @Nullable String start;

    public PagedCall(Caller caller, Operation operation, @Nullable Object[] arguments) {
        this(caller, operation, arguments, null);
    }

    private PagedCall(Caller caller, Operation operation, @Nullable Object[] arguments, @Nullable String start) {
        this.caller = caller;
        this.operation = operation;
        this.arguments = arguments;
        this.start = start;
    }

    public PagedCall from(String position) {
        return new PagedCall(caller, operation, arguments, position);
    }

    private PageWalk walk() {
        return new PageWalk(caller, operation, arguments, start);
    }

    public <T> Iterator<T> iterator(Function<FetchedPage, Iterable<T>> contentOf) {
        PageWalk walk = walk();
        return new Iterator<>() {
            private Iterator<T> content = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!content.hasNext() && walk.hasNext()) {
                    content = contentOf.apply(walk.next()).iterator();
                }
                return content.hasNext();
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return content.next();
            }
        };
    }

    public <T> Flow.Publisher<T> publisher(Function<FetchedPage, Iterable<T>> contentOf) {
        return new PullPublisher<>(() -> new PullPublisher.Source<T>() {
            private final PageWalk walk = walk();
            private Iterator<T> content = Collections.emptyIterator();

            @Override
            public CompletableFuture<@Nullable T> next() {
                if (content.hasNext()) {
                    return CompletableFuture.completedFuture(content.next());
                }
                return walk.<@Nullable T>fetchWhile(
                        page -> {
                            content = contentOf.apply(page).iterator();
                            return CompletableFuture.completedFuture(!content.hasNext());
                        },
                        () -> content.hasNext() ? content.next() : null);
            }

            @Override
            public void close() {
                walk.cancel();
            }
        });
    }

    public <P> CompletableFuture<P> firstPage(Function<FetchedPage, P> present) {
        FetchedPage[] first = new FetchedPage[1];
        return walk().fetchWhile(
                        page -> {
                            first[0] = page;
                            return CompletableFuture.completedFuture(false);
                        },
                        () -> present.apply(first[0]));
    }

    /** Shows each item to {@code wantsMore}, until it says no or the list ends. */
    public <T, R extends @Nullable Object> CompletableFuture<R> takeWhile(
            Function<FetchedPage, Iterable<T>> itemsOf, Predicate<T> wantsMore, Supplier<R> result) {
        PageWalk walk = walk();
        return walk.fetchWhile(
                page -> {
                    Iterator<T> items = itemsOf.apply(page).iterator();
                    boolean goesOn = true;
                    while (goesOn && items.hasNext()) {
                        goesOn = !walk.isCancelled() && wantsMore.test(items.next());
                    }
                    return CompletableFuture.completedFuture(goesOn);
                },
                result);
    }

    public <R> CompletableFuture<R> forEachPage(Function<FetchedPage, CompletionStage<?>> action, Supplier<R> result) {
        return walk().fetchWhile(page -> action.apply(page).thenApply(unused -> true), result);
    }

    @Override
    public String toString() {
        return operation.id();
    }
}
