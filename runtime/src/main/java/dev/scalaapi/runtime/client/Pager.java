package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.internal.client.paging.PagedCall;
import dev.scalaapi.runtime.internal.shape.Casts;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The items of all pages of a list, for Java. {@code B} is the body of one page. Nothing is fetched until it is needed, and
 * each use starts again from the first page. Immutable, and needs no closing.
 *
 * <p>A page fails as any call does. If the list may have more but there is no way to it, a {@link PagingException} follows
 * the last item that could be had.
 */
public final class Pager<T, B> implements Iterable<T> {
    private final PagedCall call;

    /** Internal. */
    public Pager(PagedCall call) {
        this.call = call;
    }

    /** The pager that starts at a position from {@link Page#next}. Make this one with the same arguments as then. */
    public Pager<T, B> from(String position) {
        return new Pager<>(call.from(Objects.requireNonNull(position, "position")));
    }

    /** Blocks while it fetches a page. After a failed call, asking again fetches the same page. */
    @Override
    public Iterator<T> iterator() {
        return call.iterator(page -> Casts.<List<T>>value(page.javaItems()));
    }

    public Stream<T> stream() {
        return StreamSupport.stream(spliterator(), false);
    }

    @Override
    public Spliterator<T> spliterator() {
        return Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED);
    }

    public Iterable<Page<T, B>> pages() {
        return () -> call.iterator(page -> List.of(new Page<>(page)));
    }

    public Page<T, B> firstPage() {
        return pages().iterator().next();
    }

    public CompletableFuture<Page<T, B>> firstPageAsync() {
        return call.firstPage(Page::new);
    }

    /** Runs the action on each item in turn, on a thread that may block. Cancelling the future stops it. */
    public CompletableFuture<@Nullable Void> forEachAsync(Consumer<? super T> action) {
        return call.<T, @Nullable Void>takeWhile(
                page -> Casts.value(page.javaItems()),
                item -> {
                    action.accept(item);
                    return true;
                },
                () -> null);
    }

    /** All items, in memory. */
    public CompletableFuture<List<T>> toListAsync() {
        List<T> all = new ArrayList<>();
        return call.<T, List<T>>takeWhile(page -> Casts.value(page.javaItems()), all::add, () -> List.copyOf(all));
    }

    /** Fetches a page when its first item is asked for. */
    public Flow.Publisher<T> publisher() {
        return call.publisher(page -> Casts.<List<T>>value(page.javaItems()));
    }

    public Flow.Publisher<Page<T, B>> pagePublisher() {
        return call.publisher(page -> List.of(new Page<>(page)));
    }

    @Override
    public String toString() {
        return "Pager(" + call + ")";
    }
}
