package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.Deviation;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.client.paging.FetchedPage;
import dev.scalaapi.runtime.internal.shape.Casts;
import java.util.List;
import java.util.Optional;

/** One response of a {@link Pager}, whose body is a {@code B} with items of type {@code T}. */
public final class Page<T, B> {
    private final FetchedPage page;

    Page(FetchedPage page) {
        this.page = page;
    }

    /** There may be none, even if more pages follow. */
    public List<T> items() {
        return Casts.value(page.javaItems());
    }

    /** Throws {@link java.util.NoSuchElementException} if the server answered an empty list with no body. */
    public B body() {
        return Casts.value(page.javaBody());
    }

    public Headers headers() {
        return page.headers();
    }

    /** What a lenient client repaired in this page. */
    public List<Deviation> deviations() {
        return page.deviations();
    }

    /**
     * The position of the next page, to save for {@link Pager#from}; empty after the last page.
     *
     * @throws PagingException if the list may have more, but there is no way to it
     */
    public Optional<String> next() {
        return Optional.ofNullable(page.next());
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
