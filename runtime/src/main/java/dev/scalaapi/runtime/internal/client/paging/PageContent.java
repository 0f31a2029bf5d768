package dev.scalaapi.runtime.internal.client.paging;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.client.PagingException;
import dev.scalaapi.runtime.internal.client.response.CallResult;
import dev.scalaapi.runtime.internal.client.response.NoValue;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.ValuePaths;
import dev.scalaapi.runtime.internal.json.ValuePaths.Part;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Paging;
import dev.scalaapi.runtime.support.Paging.Sign;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.json4s.JArray;
import org.json4s.JNull$;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.List$;

/** What one response has: its items, and the signs of where it stands in the list. */
final class PageContent {
    final CallResult result;
    final @Nullable Part body;
    final @Nullable Part list;
    private final Operation operation;
    private final Paging paging;

    /** The body as it was sent. A repair may have made up {@code false}, or left out a cursor or an item. */
    private final @Nullable Part sent;

    private final List<Part> sentItems;

    /** Throws {@link PagingException} if the response is no page. */
    PageContent(Operation operation, CallResult result) {
        this.operation = operation;
        this.result = result;
        paging = Objects.requireNonNull(operation.paging());
        body = result.value() == null ? null : bodyOf(NoValue.orAbandon(result.value()));
        list = find(body, paging.items());
        sent = body == null || result.deviations().get().isEmpty() ? body : unrepaired(body);
        Part sentList = find(sent, paging.items());
        if (list == null && sentList != null && !Trees.isNull(read(sentList, List.of()))) {
            throw obstacle("the items of a page cannot be read");
        }
        sentItems = itemsOf(sentList != null && sentList.value() instanceof JArray ? sentList : list);
    }

    private PageContent(PageContent other) {
        operation = other.operation;
        result = other.result;
        paging = other.paging;
        body = other.body;
        sent = other.sent;
        list = null;
        sentItems = List.of();
    }

    PageContent withoutItems() {
        return new PageContent(this);
    }

    private @Nullable Part bodyOf(Object value) {
        Shape shape = paging.bodyAmong(operation.responses()).codec().shape();
        if (operation.result() == null) {
            return new Part(shape, value);
        }
        UnionShape union = UnionShape.of(operation.result());
        UnionShape.UnionBranch branch = union.branchOf(value);
        if (branch.shape() == null && result.status() == 204) {
            return null;
        } else if (branch.shape() != null
                && (union.indexOf(branch.type()) == paging.success()
                        || branch.held().bare().equals(shape.bare()))) {
            return new Part(shape, branch.unwrap(value));
        }
        if (branch.shape() != null && branch.unwrap(value) instanceof ItemStream<?> stream) {
            stream.close();
        }
        throw obstacle("the server answered " + result.status() + " with something other than a page");
    }

    private Part unrepaired(Part repaired) {
        try {
            return result.rawBody()
                    .get()
                    .map(raw -> new Part(Shape.FreeForm.ANY, Json.read(Shape.FreeForm.ANY, raw.bytes())))
                    .orElse(repaired);
        } catch (DecodeException notJson) {
            return repaired;
        }
    }

    boolean hasBody() {
        return body != null;
    }

    /** The decoded items, as a Scala list. */
    scala.collection.immutable.List<?> items() {
        return list == null ? List$.MODULE$.empty() : Casts.value(list.value());
    }

    /** How many items the server sent. */
    int count() {
        return sentItems.size();
    }

    String digestOfItems() {
        return digestOf(list);
    }

    String digestOfItem(int index) {
        return digestOf(index < count() ? sentItems.get(index) : null);
    }

    private static String digestOf(@Nullable Part part) {
        return Long.toHexString(digest(part == null ? new byte[0] : Json.write(part.shape(), part.value())));
    }

    static long digest(byte[] content) {
        try {
            return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(content))
                    .getLong();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    /** Null if the response does not say. */
    @Nullable
    Boolean hasMore() {
        Boolean more = flag(Sign.HAS_MORE);
        Boolean last = flag(Sign.IS_LAST);
        return (more != null || last == null) ? more : Boolean.valueOf(!last);
    }

    private @Nullable Boolean flag(Sign sign) {
        return switch (String.valueOf(Trees.textOf(valueOf(sign))).toLowerCase(Locale.ROOT)) {
            case "true", "1" -> Boolean.TRUE;
            case "false", "0" -> Boolean.FALSE;
            default -> null;
        };
    }

    @Nullable
    Long number(Sign sign) {
        return countIn(Trees.textOf(valueOf(sign)));
    }

    /** Null unless the text is a whole number from 0 up. */
    static @Nullable Long countIn(@Nullable String text) {
        return text != null && text.matches("\\d{1,18}(\\.0+)?") ? Long.valueOf(text.replaceFirst("\\..*", "")) : null;
    }

    /** JSON's null if the response has none. */
    JValue valueOf(Sign sign) {
        Paging.Source source = paging.sourceOf(sign);
        if (source instanceof Paging.InBody place) {
            return read(sent, place.path());
        } else if (source instanceof Paging.InHeader header) {
            return result.headers()
                    .first(header.name())
                    .<JValue>map(JString::new)
                    .orElse(JNull$.MODULE$);
        } else if (source instanceof Paging.InLastItem place && count() > 0) {
            JValue id = read(sentItems.get(count() - 1), place.path());
            if (Trees.isNull(id)) {
                throw obstacle("the last item of a page has no " + String.join(".", place.path()) + " to go on from");
            }
            return id;
        } else if (source instanceof Paging.InLinks links) {
            for (Part link : itemsOf(find(sent, links.list()))) {
                if ("next".equalsIgnoreCase(Trees.textOf(read(link, List.of(links.relation()))))) {
                    return read(link, List.of(links.target()));
                }
            }
        }
        return JNull$.MODULE$;
    }

    /** The end, for a page that names no next one. */
    @Nullable
    String end() {
        if (Boolean.TRUE.equals(hasMore())) {
            throw obstacle("the server says that there is more, but names no new page");
        }
        return null;
    }

    PagingException obstacle(String reason) {
        return new PagingException(operation.id(), reason);
    }

    private static @Nullable Part find(@Nullable Part whole, List<String> path) {
        return whole == null ? null : ValuePaths.find(whole.shape(), whole.value(), path);
    }

    private static JValue read(@Nullable Part whole, List<String> path) {
        return whole == null ? JNull$.MODULE$ : ValuePaths.read(whole.shape(), whole.value(), path);
    }

    private static List<Part> itemsOf(@Nullable Part list) {
        List<Part> items = new ArrayList<>();
        if (list != null && list.value() instanceof JArray array) {
            Trees.items(array).forEach(item -> items.add(new Part(Shape.FreeForm.ANY, item)));
        } else if (list != null && list.shape().bare() instanceof Shape.ListOf shape) {
            Casts.items(list.value()).forEach(item -> items.add(new Part(shape.item(), item)));
        }
        return items;
    }
}
