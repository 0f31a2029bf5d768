package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Paging;
import dev.scalaapi.processor.model.Paging.Source;
import dev.scalaapi.processor.model.Response;
import java.util.List;
import java.util.stream.Collectors;

/** Spells how an operation pages in the runtime's terms. */
final class PagingDescriptors {
    private final ScalaScope scope;
    private final String type;

    private PagingDescriptors(ScalaScope scope) {
        this.scope = scope;
        type = scope.support("Paging");
    }

    static String of(ScalaScope scope, Operation operation, Paging paging) {
        return new PagingDescriptors(scope).spell(operation, paging);
    }

    private String spell(Operation operation, Paging paging) {
        StringBuilder text =
                new StringBuilder(type + ".by(" + type + ".Kind." + paging.kind() + more(paging.items()) + ")");
        int success = operation.responses().stream()
                .filter(Response::success)
                .toList()
                .indexOf(paging.response());
        if (success > 0) {
            text.append(".inSuccess(" + success + ")");
        }
        Paging.Place position = paging.position();
        if (position != null) {
            text.append(
                    ".position(" + operation.signature().indexOf(position.argument()) + more(position.path()) + ")");
        }
        if (paging.first() != null) {
            text.append(".startsAt(" + paging.first() + "L)");
        }
        if (paging.next() != null) {
            text.append(sign("NEXT", paging.next()));
        }
        paging.signs().forEach(each -> text.append(sign(each.meaning().name(), each.source())));
        paging.traits().stream().sorted().forEach(each -> text.append(".having(" + type + ".Trait." + each + ")"));
        return text.toString();
    }

    private String sign(String name, Source source) {
        String start = "(" + type + ".Sign." + name;
        if (source instanceof Source.InHeader header) {
            return ".inHeader" + start + more(List.of(header.name())) + ")";
        } else if (source instanceof Source.InLastItem last) {
            return ".inLastItem" + start + more(last.path()) + ")";
        } else if (source instanceof Source.InLinks links) {
            return ".inLinks" + start + more(List.of(links.relation(), links.target())) + more(links.list()) + ")";
        }
        return ".inBody" + start + more(((Source.InBody) source).path()) + ")";
    }

    /** The names as further arguments. */
    private String more(List<String> names) {
        return names.stream().map(name -> ", " + scope.literal(name)).collect(Collectors.joining());
    }
}
