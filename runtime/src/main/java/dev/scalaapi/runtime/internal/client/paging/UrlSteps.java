package dev.scalaapi.runtime.internal.client.paging;

import dev.scalaapi.runtime.client.PagingException;
import dev.scalaapi.runtime.internal.client.Caller;
import dev.scalaapi.runtime.internal.client.exchange.Urls;
import dev.scalaapi.runtime.internal.client.request.Redirects;
import dev.scalaapi.runtime.internal.client.request.RequestWriter.Draft;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Paging;
import java.net.URI;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.json4s.JBool;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/** Follows a URL from the body or the {@code Link} header. A position is that URL, without credentials. */
final class UrlSteps implements Steps {
    private final Caller caller;
    private final Operation operation;
    private final Paging paging;
    private final @Nullable Object[] arguments;
    private final SeenPositions seen = new SeenPositions();
    private Set<Object> wholeList = Collections.emptySet();

    UrlSteps(Caller caller, Operation operation, Paging paging, @Nullable Object[] arguments) {
        this.caller = caller;
        this.operation = operation;
        this.paging = paging;
        this.arguments = arguments;
    }

    @Override
    public Request request(@Nullable String position) {
        return position == null ? new Request(arguments) : new Request(arguments, first -> moved(first, position));
    }

    private Draft moved(Draft first, String position) {
        URI target = withOwnScheme(Urls.absolute(position, operation.id() + ": the position"), first.uri());
        boolean repeats = paging.has(Paging.Trait.REPEATS_REQUEST);
        boolean hasCredentials = caller.addsCredentials(operation)
                || !Redirects.areHarmless(first.headers())
                || (repeats && first.payload() != null);
        boolean losesTls = Urls.isSecure(first.uri()) && !Urls.isSecure(target);
        if ((hasCredentials || losesTls) && !Urls.origin(target).equals(Urls.origin(first.uri()))) {
            // Without its credentials the caller might be shown fewer items, and never know.
            throw new PagingException(
                    operation.id(),
                    "the next page is at " + Urls.origin(target) + ", and a call to " + Urls.origin(first.uri())
                            + " does not go on there; give the client the URL that the server calls itself by");
        }
        return repeats
                ? new Draft(first.method(), target, first.headers(), first.payload())
                : new Draft("GET", target, first.headers().removed("Content-Type"), null);
    }

    /** A server behind a proxy that ends TLS often calls itself http. */
    private static URI withOwnScheme(URI target, URI own) {
        URI secure = URI.create("https:" + target.getRawSchemeSpecificPart());
        return Urls.origin(secure).equals(Urls.origin(own)) ? secure : target;
    }

    /** Some servers send all items and still link to page 2. Their count may be what is wrong, so that page is looked at. */
    @Override
    public boolean startsOver(@Nullable String position, PageContent page) {
        List<?> items = CollectionConverters.asJava(page.items());
        if (position == null && Long.valueOf(page.count()).equals(totalOf(page))) {
            wholeList = new HashSet<>(items);
        }
        return position != null && !items.isEmpty() && wholeList.containsAll(items);
    }

    private static @Nullable Long totalOf(PageContent page) {
        return PageContent.countIn(page.result.headers().first("X-Total-Count").orElse(null));
    }

    @Override
    public @Nullable String next(@Nullable String position, PageContent page) {
        if (Boolean.FALSE.equals(page.hasMore())) {
            return null;
        }
        String link = paging.kind() == Paging.Kind.LINK ? inHeader(position, page) : inBody(page);
        if (link == null || link.isBlank()) {
            return page.end();
        }
        URI here = page.result.uri();
        URI next = caller.withoutCredentials(operation, resolve(here, link.strip(), page));
        return seen.ifNew(position != null ? position : here.toString(), next.toString(), page);
    }

    private static @Nullable String inBody(PageContent page) {
        JValue link = page.valueOf(Paging.Sign.NEXT);
        if (Trees.isNull(link) || link.equals(JBool.False())) {
            return null;
        } else if (Trees.textOf(link) == null) {
            throw page.obstacle("the URL of the next page is no text");
        }
        return Trees.textOf(link);
    }

    private static @Nullable String inHeader(@Nullable String position, PageContent page) {
        if (position == null && !page.result.headers().contains("Link")) {
            // One declaration covers many operations, and a server may send the header for only some.
            Long total = totalOf(page);
            if (total != null && total > page.count()) {
                throw page.obstacle("the server counts " + total + " items, but sent " + page.count()
                        + " and no Link header; declare page numbers for this operation");
            }
        }
        try {
            return LinkHeader.next(page.result.headers().all("Link"));
        } catch (IllegalArgumentException e) {
            throw page.obstacle(String.valueOf(e.getMessage()));
        }
    }

    private static URI resolve(URI here, String link, PageContent page) {
        String path = link.replaceFirst("[?#].*", "");
        String reference = link;
        if (!link.contains("?") && link.matches("[^/:]+=.*")) {
            reference = "?" + link;
        } else if (path.matches("/?[^/:][^:]*")
                && here.getRawPath().endsWith(path.startsWith("/") ? path : "/" + path)) {
            // The operation's own path, which a server that does not know its base path gives without it.
            reference = here.getRawPath() + link.substring(path.length());
        }
        try {
            return Redirects.resolve(here, reference);
        } catch (Redirects.Refused e) {
            throw page.obstacle("the next page cannot be fetched: " + e.getMessage());
        }
    }
}
