package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Paging;
import dev.scalaapi.processor.model.Paging.Kind;
import dev.scalaapi.processor.model.Paging.Meaning;
import dev.scalaapi.processor.model.Paging.Sign;
import dev.scalaapi.processor.model.Paging.Source;
import dev.scalaapi.processor.model.Paging.Trait;
import dev.scalaapi.processor.paging.Field.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Holds a declaration against an operation, and fills in what it leaves out. */
final class Fitting {
    private static final String OVERLAY = ", after adding it to the schema with an overlay if the spec lacks it";

    private final Declaration declaration;
    private final Kind kind;
    private final Page page;

    private Fitting(Api api, Operation operation, Declaration declaration) throws Misfit {
        this.declaration = declaration;
        kind = Objects.requireNonNull(declaration.kind());
        Page.Body body =
                Page.Body.of(api, operation).orElseThrow(() -> new Misfit("no success has a schema for JSON or XML"));
        String items = declaration.get("items");
        Field list = items != null
                ? Places.list(body.field(), items)
                : new ItemLists(operation)
                        .in(body.field())
                        .orElseThrow(() ->
                                new Misfit("it is not plain where the response has its list; name it with items="));
        page = Page.of(operation, body, list);
    }

    static Paging ofNamed(Api api, Operation operation, Declaration declaration) throws Misfit {
        return new Fitting(api, operation, declaration).paging();
    }

    /** Nobody has looked at this very operation, so it must also show by itself that it may page. */
    static Paging ofPattern(Api api, Operation operation, Declaration declaration) throws Misfit {
        if (!Reads.only(operation)) {
            throw new Misfit("it may change things, and so must be named in full");
        }
        Fitting fitting = new Fitting(api, operation, declaration);
        if (fitting.kind == Kind.LINK
                && !NextUrls.takesPosition(fitting.page)
                && !NextUrls.inLinkHeader(fitting.page)) {
            throw new Misfit("it has no parameter for paging, and so must be named in full");
        }
        return fitting.paging();
    }

    private Paging paging() throws Misfit {
        return switch (kind) {
            case CURSOR -> cursor();
            case URL -> page.paging(kind, null, url(), signs(), null, traits(Set.of()));
            case LINK -> page.paging(kind, null, null, signs(), null, traits(Set.of()));
            case OFFSET, PAGE_NUMBER -> counted();
        };
    }

    private Paging cursor() throws Misfit {
        Input input = parameter();
        String next = declaration.get("next");
        Output output = next == null ? null : Places.output(page, next);
        if (input == null || output == null) {
            List<Input> inputs = input == null ? page.inputs() : List.of(input);
            Optional<Cursors.Pair> pair = output == null
                    ? Cursors.find(page, inputs, page.outputs()).or(() -> Cursors.lastId(page, inputs, true))
                    : Cursors.find(page, inputs, List.of(output));
            if (input == null) {
                input = pair.map(Cursors.Pair::input)
                        .or(() -> single(inputs, each -> Vocabulary.isCursor(each.key()) && !Cursors.isTime(each)))
                        .orElseThrow(() -> new Misfit(
                                "it is not plain which parameter takes the cursor; name it with parameter="));
            }
            if (output == null) {
                output = pair.map(Cursors.Pair::output)
                        .or(() -> single(page.outputs(), each -> Vocabulary.isNextCursor(each.key())))
                        .orElseThrow(
                                () -> new Misfit("the response has no plain cursor; name it with next=" + OVERLAY));
            }
        }
        // Whoever names both knows that a text holds digits.
        boolean hasDigits = next != null && input.field().mayBe(Sort.NUMBER) && output.mayBe(Sort.TEXT);
        if (!output.fitsIn(input) && !hasDigits) {
            throw new Misfit("the type of \"" + PagingWords.source(page.list().path(), output.source())
                    + "\" does not fit \"" + PagingWords.place(input.place()) + "\"");
        }
        return page.paging(kind, input, output.source(), signs(), null, traits(Cursors.traitsOf(input)));
    }

    private Source url() throws Misfit {
        String next = declaration.get("next");
        if (next != null) {
            return valueOf(next, Sort.TEXT, "text");
        }
        return NextUrls.inBody(page)
                .or(() -> NextUrls.amongLinks(page, true))
                .orElseThrow(() -> new Misfit("the response has no plain next URL; name it with next=" + OVERLAY));
    }

    private Paging counted() throws Misfit {
        Input input = parameter();
        if (input == null) {
            input = single(page.inputs(), each -> Counting.kindOf(page, each) == kind)
                    .orElseThrow(() -> new Misfit("it is not plain which parameter takes the "
                            + (kind == Kind.OFFSET ? "offset" : "page number") + "; name it with parameter="));
        } else if (!input.field().mayBe(Sort.NUMBER) && !input.field().mayBe(Sort.TEXT)) {
            throw new Misfit("\"" + declaration.get("parameter") + "\" takes no number");
        }
        String given = declaration.get("first");
        Long first = given == null ? Counting.first(page, input, kind) : Long.valueOf(given);
        return page.paging(kind, input, null, signs(), first, Set.of());
    }

    private @Nullable Input parameter() throws Misfit {
        String name = declaration.get("parameter");
        return name == null ? null : Places.input(page.list().api(), page.operation(), name);
    }

    private List<Sign> signs() throws Misfit {
        List<Sign> signs = new ArrayList<>(Signs.of(page, kind));
        for (Meaning meaning : Meaning.values()) {
            String place = declaration.get(Declaration.nameOf(meaning));
            if (place != null) {
                signs.removeIf(sign -> sign.meaning() == meaning);
                if (!place.equals("none")) {
                    boolean isFlag = meaning == Meaning.HAS_MORE || meaning == Meaning.IS_LAST;
                    signs.add(new Sign(
                            meaning,
                            isFlag ? valueOf(place, Sort.BOOLEAN, "boolean") : valueOf(place, Sort.NUMBER, "number")));
                }
            }
        }
        signs.sort(Comparator.comparing(Sign::meaning));
        return List.copyOf(signs);
    }

    /** A text may hold anything. */
    private Source valueOf(String place, Sort sort, String word) throws Misfit {
        Output output = Places.output(page, place);
        if (!output.mayBe(sort) && !output.mayBe(Sort.TEXT)) {
            throw new Misfit("\"" + place + "\" is no " + word);
        }
        return output.source();
    }

    private Set<Trait> traits(Set<Trait> found) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        for (Trait trait : Trait.values()) {
            String flag = declaration.get(
                    switch (trait) {
                        case STARTS_EMPTY -> "startsEmpty";
                        case SCROLLS -> "scrolls";
                        case REPEATS_REQUEST -> "repeatsRequest";
                    });
            if (flag == null ? found.contains(trait) : flag.equals("true")) {
                traits.add(trait);
            }
        }
        return traits;
    }

    private static <T> Optional<T> single(List<T> all, Predicate<T> test) {
        List<T> found = all.stream().filter(test).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}
