package dev.scalaapi.processor.paging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.model.Paging;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A row is an operation in the notation of {@link SmallSpec}. Every edition must say the same of it. */
class InferenceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            a | pageToken: str | <warnings: list, pets: list, nextPageToken: str> | cursor pets pageToken nextPageToken
            a | options.continue: str | <items: list, metadata: <continue: str>> | cursor items options.continue metadata.continue
            a | cursor: str | <items: list, cursor: str, next_cursor: str> | cursor items cursor next_cursor
            a | cursor: str | <cursor: str, cards: list, errors: list> | cursor cards cursor cursor
            a | page: str | <data: list, next_page: str, has_more: bool> | cursor data page next_page has_more
            a | offset: str | <data: list, next_page: <offset: str, path: uri>> | cursor data offset next_page.offset
            a | after: str | <results: list, paging: <next: <after: str>, prev: <after: str>>> | cursor results after paging.next.after
            a | 'page[after]': str | <users: list, meta: <before_cursor: str, after_cursor: str>> | cursor users page[after] meta.after_cursor
            a | after: int | <meta: <styles: list, cursor: <before: int, after: int>>> | cursor meta.styles after meta.cursor.after
            a | from: int | <results: list, total: int, from: int, next: int> | cursor results from next
            a | X-Ab-Continuation: str | list + X-Ab-Continuation: str | cursor $ X-Ab-Continuation header:X-Ab-Continuation
            a | token: str(Authentication), cursor: str | <items: list, next_token: str> | cursor items cursor next_token
            a | syncToken: str, pageToken: str | <items: list, nextSyncToken: str, nextPageToken: str> | cursor items pageToken nextPageToken
            a | scroll_id: str | <hits: <hits: list>, _scroll_id: str> | cursor hits.hits scroll_id _scroll_id SCROLLS
            a | cursor: str(Clients initiate paging by sending an empty one) | <items: list, next: str> | cursor items cursor next STARTS_EMPTY
            a | cursor: str(Leave it empty at first) | <items: list, next: str> | cursor items cursor next
            post /a searchPets | body: <page: <token: str>> | <results: list, page: <next_token: str>> | cursor results body.page.token page.next_token
            post /a/scroll a | body?: <offset: {oneOf: [int, str]}> | <result: <points: list, next_page_offset: {oneOf: [int, str]}>> | cursor result.points body.offset result.next_page_offset
            post /a search | body?: {required: [q], properties: {q: str, cursor: str}} | <items: list, next_cursor: str> | cursor items body.cursor next_cursor
            a | after: str | <data: list, last_id: str, has_more: bool> | cursor data after last_id has_more
            a | starting_after: str | <data: list, has_more: bool> | cursor data starting_after data[-1].id has_more
            a | | <values: list, next: uri> | url values next
            a | cursor: str | <data: list, _links: <next: <href: str>>> | url data _links.next.href
            a | | <value: list, '@odata.nextLink': str> | url value @odata.nextLink
            a | page: int | <count: int, next: str, previous: str, results: list> | url results next
            a | cursor: str | <pets: list, pagination: <next_page: str(A URL for it)>> | url pets pagination.next_page
            a | page_token: str | <items: list, links: {type: array, items: <rel: str, href: str>}> | url items links[rel=next].href
            a | page: int | list + Link: str, X-Total-Count: int | link $
            a | offset: int | <order: list, entries: list, total_count: int> | offset entries offset 0 total_count
            a | offset: int | <pets: list, total_items: int, _links: {type: array, items: <rel: str, href: str>}> | offset pets offset 0 total_items
            a | usemarker: bool, marker: str, offset: int | <entries: list, next_marker: str, total: int> | offset entries offset 0 total
            a | startIndex: int | <Resources: list, schemas: texts, totalResults: int, itemsPerPage: int> | offset Resources startIndex 1 totalResults
            a | startAt: int, maxResults: int | <values: list, startAt: int, isLast: bool> | offset values startAt isLast
            a | skip: int | list + X-Total-Count: str | offset $ skip 0 header:X-Total-Count
            a | offset: int | <data: list, meta: <total_count: int, total_filtered_count: int>> | offset data offset 0 meta.total_filtered_count
            a | offset: int(The page number) | <data: list, total: int> | page data offset total
            a | page: {type: integer, default: 1} | <pets: list, paging: <count: int, pages: int, page: int>> | page pets page 1 paging.pages paging.page
            a | page: int(Zero-based) | <content: list, last: bool, totalPages: int, number: int> | page content page 0 last totalPages number
            a | page: {type: integer, minimum: 0} | <data: list, total: int> | page data page total
            a | page: {type: integer, minimum: 1} | <data: list, has_more: bool> | page data page 1 has_more
            a | q: <page: int> | <ids: texts, result: list, count: int(The total on the server)> | page result q.page count
            a | page: int | <errors: list, messages: list, result: list, result_info: <count: int(Total), total_count: int>> | page result page result_info.total_count
            a | page: int | <data: list, next_page: int, total_pages: int> | page data page total_pages
            a | page: int | <items: list, total: int(Total number of pages)> | page items page total
            a | page: {type: integer, default: 0} | <items: list, lastPage: int, total: int> | page items page 0 total
            a | p: int(1-based page number) | <items: list, total: int> | page items p 1 total
            a | since: str(A pagination token) | <chunk: list, next_batch: str(A pagination token), prev_batch: str> | cursor chunk since next_batch
            a | after: str, pageToken: str | <items: list, next_token: str> | cursor items pageToken next_token
            a | cursor: str | <items: list, has_more_before: bool, next_cursor: str> | cursor items cursor next_cursor
            a | offset: int | <items: list, range: <offset: int, limit: int, total: int>> | offset items offset 0 range.total
            a | offset: int | <jobs: list, totalJobCount: int> | offset jobs offset 0 totalJobCount
            a | offset: int | <jobs: list, jobs_total: int> | offset jobs offset 0 jobs_total
            a | page: int | <'ld:member': list, 'ld:totalItems': int> | page ld:member page ld:totalItems
            """)
    void finds(String call, @Nullable String request, String response, String expected) {
        for (Edition edition : Edition.values()) {
            assertThat(found(call, request, response, edition))
                    .map(SmallSpec::brief)
                    .containsExactly(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            delete /a a | continue: str | <items: list, metadata: <continue: str>>
            post /a a | body: <cursor: str> | <items: list, next_cursor: str>
            post /a createList | body: <cursor: str> | <items: list, next_cursor: str>
            post /a findAndUpdatePets | body: <cursor: str> | <items: list, next_cursor: str>
            post /a/delete searchPets | body: <cursor: str> | <items: list, next_cursor: str>
            get /a deleteExpired | cursor: str | <items: list, next_cursor: str>
            post /a search | body: <page: {required: [size], properties: {size: int, cursor: str}}> | <items: list, next_cursor: str>
            post /a search | body: <filter: <after: str>> | <items: list, next_cursor: str>
            post /a search | page: int | <items: list, next: uri>
            a | | <entries: list, next_marker: str>
            a | continue: str | <items: list>
            a | limit: int | list + Link: str
            a | page: int | list
            a | offset: int | <items: list, count: int>
            a | offset: int | <items: list, count: int(The total number in this page)>
            a | offset: int | <items: list, total: int(How many are on the current page)>
            a | offset: int | <items: list, total: int(An estimate)>
            a | start: int, limit: int | <items: list, total: int>
            a | from: int(A timestamp), size: int | <items: list, total: int>
            a | page: str(An opaque token) | <items: list, total: int>
            a | after: time | <data: list, has_more: bool>
            a | after: str | <data: list, has_more: bool>
            a | starting_after: str | <data: list>
            a | cursor: int | <items: list, next_cursor: str>
            a | cursor: str | <items: list, cursor: str(The cursor that was sent)>
            a | cursor: str | <items: list, prev_cursor: str>
            a | cursor: str | <results: list, next: str(The next page), previous: str>
            a | X-Api-Token: str | <items: list, next_token: str>
            a | keyMarker: str, idMarker: str | <items: list, nextKeyMarker: str, nextIdMarker: str>
            a | cursor: str | <added: list, removed: list, next_cursor: str>
            a | cursor: str | <rows: {oneOf: [list, texts]}, next_cursor: str>
            a | cursor: str | <items: list, owner: <next_cursor: str>>
            a | offset: int | <items: list, links: {type: array, items: <rel: str, href: str>}>
            get /a/{id} a | id: str, offset: int | <id: str, tags: texts, children: <entries: list, total: int>>
            get /a/{id} a | id: str, page: int | <id: str, items: list, total: int>
            get /a/{id} a | id: str | <data: <charges: list>, links: <next: uri>>
            get /a/{id}/charges a | id: str | <data: <id: str, charges: list>, links: <next: uri>>
            a | offset: int | <items: list, related: <offset: int, total: int, entries: list>>
            a | offset: int | <items: list, total: int(Total number of pages)>
            a | since: str | <items: list, next_batch: str(A pagination token)>
            a | offset: int | <payments: list, total_payment: int, total_tax: int>
            """)
    void takesNoLookAlike(String call, @Nullable String request, String response) {
        for (Edition edition : Edition.values()) {
            assertThat(found(call, request, response, edition))
                    .map(SmallSpec::brief)
                    .isEmpty();
        }
    }

    @Test
    void findsThePageAmongOtherSuccesses() {
        String spec = SmallSpec.of("""
                  /a:
                    get:
                      operationId: a
                      parameters:
                        - {name: cursor, in: query, schema: {type: string}}
                        - {name: If-None-Match, in: header, schema: {type: string}}
                      responses:
                        304: {description: d}
                        204: {description: d}
                        200:
                          description: d
                          content:
                            text/event-stream: {schema: {type: string}}
                            '*/*': {schema: {properties: {items: {type: array, items: {}}, next_cursor: {type: string}}}}
                """);

        for (Edition edition : Edition.values()) {
            assertThat(SmallSpec.pagings(spec, edition, new Problems()).values())
                    .map(paging -> paging.response().status() + " " + SmallSpec.brief(paging))
                    .containsExactly("200 cursor items cursor next_cursor");
        }
    }

    @Test
    void saysHowItPages() {
        assertThat(List.of(
                        found("a", "starting_after: str", "<data: list, has_more: bool>", Edition.FIRST),
                        found("a", "page: int(1-based)", "list + X-Total: int", Edition.FIRST)))
                .flatMap(each -> each.stream().map(PagingWords::of).toList())
                .containsExactly(
                        "Each page has its items in `data`, and the next is asked for with the last item's `id` as"
                                + " `starting_after`. The list ends when `has_more` is false.",
                        "Each response is a page, and `page` counts the pages from 1. The list ends after as many items"
                                + " as the `X-Total` header says.");
    }

    private static Collection<Paging> found(String call, @Nullable String request, String response, Edition edition) {
        String spec = SmallSpec.of(SmallSpec.path(call, Objects.requireNonNullElse(request, ""), response));
        return SmallSpec.pagings(spec, edition, new Problems()).values();
    }
}
