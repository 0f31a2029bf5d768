package dev.scalaapi.runtime.internal.client.paging;

import dev.scalaapi.runtime.client.PagingException;
import dev.scalaapi.runtime.internal.client.Caller;
import dev.scalaapi.runtime.internal.client.exchange.Futures;
import dev.scalaapi.runtime.internal.client.response.CallResult;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Paging;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One pass through the pages. It keeps only its position, and one thread uses it at a time. */
final class PageWalk {
    /** A filter can empty many pages, but a feed that has nothing more can go on for ever. */
    private static final int MOST_EMPTY_PAGES = 1000;

    private final Caller caller;
    private final Operation operation;
    private final Steps steps;
    private @Nullable String position;
    private @Nullable PagingException obstacle;
    private boolean hasEnded;
    private int emptyPages;
    private volatile boolean isCancelled;
    private volatile @Nullable CompletableFuture<?> underWay;

    PageWalk(Caller caller, Operation operation, @Nullable Object[] arguments, @Nullable String start) {
        this.caller = caller;
        this.operation = operation;
        position = start;
        Paging paging = Objects.requireNonNull(operation.paging());
        steps = switch (paging.kind()) {
            case CURSOR -> new CursorSteps(operation, paging, arguments);
            case URL, LINK -> new UrlSteps(caller, operation, paging, arguments);
            case OFFSET, PAGE_NUMBER -> new NumberSteps(operation, paging, arguments);
        };
    }

    /** True also if the next page will fail, so that no failure passes for the end. */
    boolean hasNext() {
        return !hasEnded;
    }

    FetchedPage next() {
        Optional<FetchedPage> page = Optional.empty();
        while (page.isEmpty()) {
            Steps.Request request = request();
            page = turn(caller.call(operation, request.arguments, request.change));
        }
        return page.get();
    }

    /** Fetches pages without blocking, until the list ends or the action gives false. The future can be cancelled. */
    <R extends @Nullable Object> CompletableFuture<R> fetchWhile(
            Function<FetchedPage, CompletionStage<Boolean>> action, Supplier<R> result) {
        CompletableFuture<R> outcome = new CompletableFuture<>();
        Futures.whenDone(outcome, fault -> cancel(), value -> {});
        fetchInto(outcome, action, result);
        return outcome;
    }

    private <R extends @Nullable Object> void fetchInto(
            CompletableFuture<R> outcome, Function<FetchedPage, CompletionStage<Boolean>> action, Supplier<R> result) {
        CompletableFuture<Boolean> goesOn = hasEnded || isCancelled
                ? CompletableFuture.completedFuture(false)
                : Futures.attempt(this::fetch)
                        // Another thread, so that the stack stays flat and the action never runs on the caller's.
                        .thenComposeAsync(
                                page -> page.map(action).orElseGet(() -> CompletableFuture.completedFuture(true)),
                                Futures.BACKGROUND);
        Futures.whenDoneInBackground(goesOn, outcome::completeExceptionally, more -> {
            if (more) {
                Futures.BACKGROUND.execute(() -> fetchInto(outcome, action, result));
            } else {
                outcome.complete(result.get());
            }
        });
    }

    private CompletableFuture<Optional<FetchedPage>> fetch() {
        Steps.Request request = request();
        CompletableFuture<Optional<FetchedPage>> call =
                caller.callAsync(operation, () -> request.arguments, request.change, this::turn);
        underWay = call;
        if (isCancelled) {
            call.cancel(true);
        }
        return call;
    }

    void cancel() {
        isCancelled = true;
        CompletableFuture<?> call = underWay;
        if (call != null) {
            call.cancel(true);
        }
    }

    boolean isCancelled() {
        return isCancelled;
    }

    private Steps.Request request() {
        if (obstacle != null) {
            throw obstacle;
        }
        Steps.Request request = steps.request(position);
        return position == null
                ? request
                : new Steps.Request(
                        request.arguments, draft -> caller.withNewKey(operation, request.change.apply(draft)));
    }

    /** Moves on past a response. Empty if that only repeats the page before. */
    private Optional<FetchedPage> turn(CallResult result) {
        PageContent content = new PageContent(operation, result);
        String afterRepeat = steps.skipIfRepeated(position, content);
        if (afterRepeat != null) {
            position = afterRepeat;
            return Optional.empty();
        }
        if (steps.startsOver(position, content)) {
            hasEnded = true;
            return Optional.of(new FetchedPage(content.withoutItems(), null, null));
        }
        emptyPages = content.count() == 0 ? emptyPages + 1 : 0;
        try {
            position = content.hasBody() ? steps.next(position, content) : null;
            hasEnded = position == null;
            if (!hasEnded && emptyPages >= MOST_EMPTY_PAGES) {
                throw content.obstacle(
                        "the server sent " + emptyPages + " empty pages in a row, and still names a next one");
            }
        } catch (PagingException e) {
            // The items of this page are good, so they come first.
            obstacle = e;
        }
        return Optional.of(new FetchedPage(content, position, obstacle));
    }
}
