package dev.scalaapi.processor.editions;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.RequestBody;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.DeclaredResponse;
import dev.scalaapi.processor.read.MethodPlan;
import dev.scalaapi.processor.read.MethodPlan.Result;
import dev.scalaapi.processor.read.Offer;
import dev.scalaapi.processor.read.OfferGroups;
import dev.scalaapi.processor.read.OfferGroups.Group;
import dev.scalaapi.processor.read.OperationRules;
import dev.scalaapi.processor.read.VariantWords;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * In edition 1 an operation's own method has XML as text, parts outside a request's form as bytes, a merge patch as the
 * whole model, no headers of parts, and a 304 as a failure. A client gets a further method with each of these typed. A
 * service does not, since the handler of the operation's own method takes the same requests.
 */
final class FirstEdition implements OperationRules {
    private static final String WITH_XML = "with xml";
    private static final String AS_XML = "as xml";
    private static final String IF_MODIFIED = "if modified";

    /** The operation's own method gets its offers plain. Those that lose by that come again, typed, in the last groups. */
    @Override
    public List<Group> groups(OfferGroups grouping, List<Offer> leads, List<Offer> others) {
        List<Group> groups =
                grouping.group(leads.stream().map(FirstEdition::plain).toList(), List.of());
        List<Offer> own = new ArrayList<>(leads);
        for (Offer offer : others) {
            if (grouping.join(plain(offer), groups.subList(0, leads.size()))) {
                own.add(offer);
            } else {
                grouping.place(offer, groups);
            }
        }
        int served = groups.size();
        for (Offer offer : own) {
            if (!offer.equals(plain(offer)) && !grouping.join(offer, groups.subList(served, groups.size()))) {
                String words = offer.format() == Content.Format.MULTIPART ? "parts" : VariantWords.of(offer);
                grouping.add(words, offer, groups);
            }
        }
        return groups;
    }

    private static Offer plain(Offer offer) {
        return offer.as(offer.plainFormat());
    }

    /** Whether this is a further group for a media type that the operation's own method has too. */
    private static boolean isRepeated(Group group, List<Group> all) {
        return !group.isOwn()
                && group.lead().format() != Content.Format.JSON_LINES
                && all.stream()
                        .filter(Group::isOwn)
                        .flatMap(own -> own.offers().stream())
                        .anyMatch(offer -> offer.mediaType().equals(group.lead().mediaType()));
    }

    @Override
    public List<MethodPlan> methods(List<Group> bodies, List<Result> newest) {
        Result usual = newest.get(0);
        List<Result> results = new ArrayList<>(newest);
        results.set(0, ownResult(usual));
        if (usual.mayBeUnmodified()) {
            results.add(new Result(IF_MODIFIED, usual.responses()));
        }
        Set<String> clientOnly = clientOnlyWords(bodies, usual);
        // Where XML is text both ways, one further method types both, in place of one for each way.
        boolean joinsXml = clientOnly.contains(WITH_XML) && clientOnly.contains(AS_XML);
        List<MethodPlan> methods = new ArrayList<>();
        for (MethodPlan method : MethodPlan.allOf(bodies, results)) {
            String words = method.words();
            if (!joinsXml || !(words.equals(WITH_XML) || words.equals(AS_XML))) {
                Operation.Variant variant = new Operation.Variant(
                        joinsXml && words.equals(WITH_XML + " " + AS_XML) ? AS_XML : words,
                        clientOnly.contains(method.body())
                                || clientOnly.contains(method.result().words()));
                methods.add(words.isEmpty() ? method : new MethodPlan(method.body(), method.result(), variant));
            }
        }
        return methods;
    }

    /** A 304 is a failure, and no failure has a typed body beside the plain one in the same media type. */
    private static Result ownResult(Result newest) {
        List<DeclaredResponse> responses = new ArrayList<>();
        for (DeclaredResponse each : newest.responses()) {
            boolean success = each.success() && !(each.status().equals("304") && newest.mayBeUnmodified());
            responses.add(each.with(
                    success,
                    each.groups().stream()
                            .filter(group -> !isRepeated(group, each.groups()))
                            .toList()));
        }
        return new Result("", responses);
    }

    /** Where successes have the same words for their bodies, the first decides. */
    private static Set<String> clientOnlyWords(List<Group> bodies, Result result) {
        Set<String> words = new HashSet<>(Set.of(IF_MODIFIED));
        bodies.stream().filter(group -> isRepeated(group, bodies)).forEach(group -> words.add(group.bodyWords()));
        Set<String> seen = new HashSet<>();
        for (DeclaredResponse response : result.responses()) {
            for (Group group : response.groups()) {
                if (response.success() && seen.add(group.words()) && isRepeated(group, response.groups())) {
                    words.add(group.resultWords());
                }
            }
        }
        return words;
    }

    /** In edition 1 an optional body that may be null has a type that tells null from no body. */
    @Override
    public RequestBody body(RequestBody newest) {
        Type type = newest.content().type();
        if (type == null || !newest.nullIsAbsent()) {
            return newest;
        }
        Content content = newest.content().withType(new Type.OrNull(type));
        return new RequestBody(newest.name(), content, newest.otherMediaTypes(), false, newest.meta(), false);
    }
}
