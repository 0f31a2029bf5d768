package dev.scalaapi.runtime.internal.client.paging;

import dev.scalaapi.runtime.Deviation;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.client.PagingException;
import dev.scalaapi.runtime.internal.json.ValuePaths.Part;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A page and the way on from it, as the pages of both languages show them. */
public final class FetchedPage {
    private final PageContent content;
    private final @Nullable String next;
    private final @Nullable PagingException obstacle;

    FetchedPage(PageContent content, @Nullable String next, @Nullable PagingException obstacle) {
        this.content = content;
        this.next = next;
        this.obstacle = obstacle;
    }

    public scala.collection.immutable.List<?> items() {
        return content.items();
    }

    public Object javaItems() {
        return content.list == null ? List.of() : toJava(content.list);
    }

    public Object body() {
        return bodyPart().value();
    }

    public Object javaBody() {
        return toJava(bodyPart());
    }

    private Part bodyPart() {
        if (content.body == null) {
            throw new NoSuchElementException("the response " + content.result.status() + " has no body");
        }
        return content.body;
    }

    private static Object toJava(Part part) {
        return JsonCodec.of(part.shape()).toJava(part.value());
    }

    public Headers headers() {
        return content.result.headers();
    }

    public List<Deviation> deviations() {
        return content.result.deviations().get();
    }

    public @Nullable String next() {
        if (obstacle != null) {
            throw obstacle;
        }
        return next;
    }

    @Override
    public String toString() {
        return "Page(" + items().size() + " items" + (next == null && obstacle == null ? ", the last)" : ")");
    }
}
