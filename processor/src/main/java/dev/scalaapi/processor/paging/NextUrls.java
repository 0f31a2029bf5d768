package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Paging.Source;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.paging.Field.Sort;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds where a response has the address of the next page. */
final class NextUrls {
    private static final Pattern ADDRESS = Pattern.compile("\\b(url|uri|link|href|path)\\b");
    private static final Pattern OPAQUE_FIRST =
            Pattern.compile("^((?!\\b(url|uri|link)\\b).){0,80}(cursor|token|marker)");
    private static final Pattern PAGING = Pattern.compile("\\bnext\\b|pagina|paging");

    private NextUrls() {}

    static Optional<Source> inBody(Page page) {
        return page.outputs().stream()
                .filter(output ->
                        leadsOn(page, output.field()) && output.field().mayBe(Sort.TEXT))
                .map(Output::source)
                .findFirst();
    }

    private static boolean leadsOn(Page page, Field field) {
        if (Vocabulary.NEXT_URLS.contains(field.key())) {
            return !field.says(OPAQUE_FIRST) || field.says(ADDRESS);
        } else if (Vocabulary.NEXT.contains(field.parent())) {
            return Vocabulary.LINK_TARGETS.contains(field.key());
        } else if (!Vocabulary.NEXT.contains(field.key()) || (field.is(Sort.ANY) && !isUrl(field))) {
            return false;
        }
        // A text cannot go into a parameter for numbers.
        return isUrl(field)
                || (!field.path().isEmpty()
                        && field.example().isEmpty()
                        && !field.says(OPAQUE_FIRST)
                        && standsAmongLinks(page, field)
                        && page.inputs().stream().noneMatch(input -> Vocabulary.isCursor(input.key()))
                        && page.inputs().stream()
                                .anyMatch(input ->
                                        input.field().is(Sort.NUMBER) && Counting.kindOf(page, input) != null));
    }

    /** Whether the spec says, in any way, that the value is an address. */
    static boolean isUrl(Field field) {
        if (!field.mayBe(Sort.TEXT)) {
            return false;
        }
        String example = field.example();
        return field.format().startsWith("ur")
                || field.format().startsWith("iri")
                || example.startsWith("http")
                || example.startsWith("/")
                || example.startsWith("?")
                || (field.parent().endsWith("links") && !field.says(OPAQUE_FIRST))
                || (Vocabulary.NEXT.contains(field.key()) && field.says(ADDRESS) && !field.says(OPAQUE_FIRST));
    }

    static boolean standsAmongLinks(Page page, Field field) {
        return page.outputs().stream()
                .anyMatch(other -> Vocabulary.OTHER_PAGES.contains(other.key())
                        && other.field().parent().equals(field.parent())
                        && other.field().is(Sort.TEXT));
    }

    /**
     * In a list of links. Many responses have one, so something must say that "next" is among them.
     *
     * @param isDeclared whether someone has said so
     */
    static Optional<Source> amongLinks(Page page, boolean isDeclared) {
        for (Output output : page.outputs()) {
            Field links = output.field();
            Type item = links.key().equals("links") || links.key().equals("link") ? links.item() : null;
            if (item == null) {
                continue;
            }
            Field link = Field.body(links.api(), item, links.meta());
            Optional<Field> relation = link.child("rel").or(() -> link.child("relation"));
            Optional<Field> target = link.children().stream()
                    .filter(each -> Vocabulary.LINK_TARGETS.contains(each.key()) && each.mayBe(Sort.TEXT))
                    .findFirst();
            if (relation.isPresent() && target.isPresent() && (isDeclared || mayBeNext(page, link, relation.get()))) {
                return Optional.of(new Source.InLinks(
                        links.path(), relation.get().name(), target.get().name()));
            }
        }
        return Optional.empty();
    }

    private static boolean mayBeNext(Page page, Field link, Field relation) {
        if (relation.api().resolve(relation.type()) instanceof Type.Ref ref
                && relation.api().model(ref.id()) instanceof EnumModel choice) {
            return choice.constants().stream()
                    .anyMatch(each -> "next".equalsIgnoreCase(each.value().asText()));
        }
        // A cursor that the body has no place for can only come in a link.
        return link.says(PAGING)
                || (takesPosition(page)
                        && (relation.says(PAGING) || relation.example().equals("next")))
                || page.inputs().stream()
                        .anyMatch(input -> Vocabulary.isCursor(input.key()) && !Vocabulary.AFTER.contains(input.key()));
    }

    /** A Link header has other uses too. */
    static boolean inLinkHeader(Page page) {
        return page.outputs().stream()
                .anyMatch(output -> output.source() instanceof Source.InHeader header
                        && header.name().equalsIgnoreCase("link")
                        && (takesPosition(page) || output.field().says(PAGING)));
    }

    /** Whether the parameters show that there are pages. A mere limit does not. */
    static boolean takesPosition(Page page) {
        for (Input input : page.inputs()) {
            String key = input.key();
            if (Vocabulary.PAGE_SIZES.contains(key)
                    || key.equals("maxid")
                    || Counting.kindOf(page, input) != null
                    || (Vocabulary.isCursor(key) && !Cursors.isTime(input))
                    || (key.startsWith("since") && input.field().is(Sort.NUMBER) && Cursors.takesId(input))) {
                return true;
            }
        }
        return false;
    }
}
