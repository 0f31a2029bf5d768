package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Paging.Source;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.report.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds in an operation what a declaration names. {@link PagingWords} spells the same notation. */
final class Places {
    private static final String HEADER = "header:";
    private static final String LAST = "[-1]";
    private static final Pattern AMONG_LINKS = Pattern.compile("(.*)\\[([^=\\[]+)=next]\\.(.+)");
    private static final int MOST_LISTED = 12;

    private Places() {}

    static Field list(Field body, String text) throws Misfit {
        Field list = follow(body, text, "the response");
        if (list.item() == null) {
            throw new Misfit((list.path().isEmpty() ? "the response" : "\"" + text + "\"")
                    + (list.alternatives().size() > 1 ? " is one of several types, and not one list" : " is no list"));
        }
        for (int i = 0; i < list.path().size(); i++) {
            if (follow(body, PagingWords.path(list.path().subList(0, i)), "the response")
                            .plainObject()
                    == null) {
                throw Misfit.unsupported("a list inside a union or a type with subtypes, as \"" + text + "\" is,");
            }
        }
        return list;
    }

    static Output output(Page page, String text) throws Misfit {
        Field body = page.body().field();
        if (text.startsWith(HEADER)) {
            return header(page, text.substring(HEADER.length()));
        }
        int last = text.indexOf(LAST);
        if (last >= 0) {
            if (!follow(body, text.substring(0, last), "the response")
                    .path()
                    .equals(page.list().path())) {
                throw Misfit.unsupported("\"" + text + "\", the last entry of a list other than the items,");
            }
            Field id = follow(page.itemField(), "$" + text.substring(last + LAST.length()), "an item");
            return new Output(id, new Source.InLastItem(id.path()));
        }
        Matcher among = AMONG_LINKS.matcher(text);
        if (!among.matches()) {
            return Output.inBody(follow(body, text, "the response"));
        }
        Field links = follow(body, among.group(1), "the response");
        Type item = links.item();
        if (item == null) {
            throw new Misfit("\"" + among.group(1) + "\" is no list");
        }
        Field link = Field.body(body.api(), item, links.meta());
        Field relation = follow(link, among.group(2), "a link");
        Field target = follow(link, among.group(3), "a link");
        if (relation.path().size() != 1 || target.path().size() != 1) {
            throw Misfit.unsupported("\"" + text + "\", which reaches deeper than a link's own properties,");
        }
        return new Output(target, new Source.InLinks(links.path(), relation.name(), target.name()));
    }

    /** A pager reads headers that the spec lacks too, so only one that is nearly declared is a mistake. */
    private static Output header(Page page, String name) throws Misfit {
        List<String> declared = new ArrayList<>();
        for (Output output : page.outputs()) {
            if (output.source() instanceof Source.InHeader header) {
                if (header.name().equalsIgnoreCase(name)) {
                    return output;
                } else if (Math.abs(header.name().length() - name.length()) <= 1) {
                    declared.add(header.name());
                }
            }
        }
        String hint = Suggestions.didYouMean(name, declared);
        if (!hint.isEmpty() || !name.matches("[\\w.~-]+")) {
            throw new Misfit("the response has no header \"" + name + "\"" + hint);
        }
        Field list = page.list();
        return new Output(
                Field.header(list.api(), name, new Type.FreeForm(), list.meta(), null), new Source.InHeader(name));
    }

    private static Field follow(Field from, String text, String what) throws Misfit {
        Field field = from;
        String rest = text.equals("$") ? "" : text.startsWith("$.") ? text.substring(2) : text;
        while (!rest.isEmpty()) {
            List<Field> children = field.children();
            List<String> names = children.stream().map(Field::name).toList();
            int index = firstStep(rest, names);
            if (index >= 0) {
                field = children.get(index);
            } else if (field.api().resolve(field.type()) instanceof Type.FreeForm
                    || field.api().resolve(field.type()) instanceof Type.MapOf) {
                Type value = field.api().resolve(field.type()).inner().orElse(new Type.FreeForm());
                field = field.child(new Property(
                        rest.split("\\.", 2)[0], value, false, Property.Access.READ_WRITE, null, field.meta()));
            } else {
                String missing = rest.split("\\.", 2)[0];
                String hint = Suggestions.didYouMean(missing, names);
                throw new Misfit((field.path().isEmpty() ? what : "\"" + PagingWords.path(field.path()) + "\"")
                        + " has no property \"" + missing + "\""
                        + (hint.isEmpty()
                                ? listed(names) + "; if the server sends it, add it to the schema with an overlay"
                                : hint));
            }
            rest = after(rest, field.name());
        }
        return field;
    }

    static Input input(Api api, Operation operation, String text) throws Misfit {
        List<Input> inputs = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Argument argument : operation.signature()) {
            Parameter parameter = argument.parameter();
            boolean isSameHeader = parameter != null
                    && parameter.in() == Parameter.In.HEADER
                    && text.toLowerCase(Locale.ROOT).equals(argument.name().toLowerCase(Locale.ROOT));
            inputs.add(Input.of(api, argument));
            names.add(parameter == null ? "body" : isSameHeader ? text : argument.name());
        }
        String rest = text;
        String holder = "";
        while (true) {
            int index = firstStep(rest, names);
            if (index < 0) {
                throw missing(api, operation, holder, rest, names);
            }
            Input input = inputs.get(index);
            holder += (holder.isEmpty() ? "" : ".") + names.get(index);
            rest = after(rest, names.get(index));
            if (rest.isEmpty()) {
                if (!input.isReachable()) {
                    throw new Misfit(
                            "\"" + text + "\" is inside an optional object that requires other properties, so a"
                                    + " pager could not always set it; make that object required with an overlay");
                }
                return input;
            }
            inputs = input.children();
            names = inputs.stream().map(each -> each.field().name()).toList();
        }
    }

    private static Misfit missing(Api api, Operation operation, String holder, String name, List<String> names) {
        String hint = Input.candidates(api, operation).stream()
                .filter(each -> each.field().name().equals(name))
                .findFirst()
                .map(each -> "; did you mean \"" + PagingWords.place(each.place()) + "\"?")
                .orElseGet(() -> Suggestions.didYouMean(name, names));
        return new Misfit((holder.isEmpty() ? "there is no parameter \"" : "\"" + holder + "\" has no property \"")
                + name + "\"" + (hint.isEmpty() ? listed(names) : hint));
    }

    /** Names may have dots themselves, so the longest that the path begins with. */
    private static int firstStep(String path, List<String> names) {
        int best = -1;
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            if ((path.equals(name) || path.startsWith(name + "."))
                    && (best < 0 || name.length() > names.get(best).length())) {
                best = i;
            }
        }
        return best;
    }

    private static String after(String path, String step) {
        return path.substring(Math.min(path.length(), step.length() + 1));
    }

    private static String listed(List<String> names) {
        return names.isEmpty() || names.size() > MOST_LISTED ? "" : " (it has " + String.join(", ", names) + ")";
    }
}
