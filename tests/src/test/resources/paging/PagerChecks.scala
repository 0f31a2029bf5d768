package com.acme.demo

import java.util.concurrent.atomic.AtomicInteger
import java.util.concurrent.{CancellationException, CompletableFuture, CountDownLatch, Flow, LinkedBlockingQueue, TimeUnit}

import scala.collection.mutable.ListBuffer
import scala.concurrent.{Future, Promise}
import scala.jdk.CollectionConverters._
import scala.util.{Try, Using}

import com.acme.demo.Loopback.{await, failure, holds, same, start}
import com.acme.demo.api.DefaultApi
import com.acme.demo.model._
import com.acme.demo.server.ApiMain
import dev.scalaapi.runtime.client._
import dev.scalaapi.runtime.{Binary, Headers}

class PagerChecks extends AutoCloseable {
  private type Pick = DefaultApi => ScalaPager[Book, _]

  private val books: Pick = _.listBooksAll()
  private val loans: Pick = _.listLoansAll()
  private val shelves: Pick = _.listShelvesAll()
  private val withToken = ClientConfig.defaults.withCredentials(Credentials.bearer("secret"))
  private val lenient = ClientConfig.defaults.withLenient(true).withDeviationListener(_ => ())
  private val threePages: PartialFunction[String, Answer] = {
    case "/books"              => Answer("{'books':#ab,'next_cursor':'x/y','revision':7}")
    case "/books?cursor=x%2Fy" => Answer("{'books':#,'next_cursor':'12'}")
    case "/books?cursor=12"    => Answer("{'books':#c,'next_cursor':''}")
  }

  def close(): Unit = ()

  private def ids(items: Iterable[Book]): String = items.map(_.id).mkString

  private def against(answers: PartialFunction[String, Answer])(check: (DefaultApi, Pages) => Unit): Unit =
    Using.resource(new Pages(answers))(server => check(DefaultApi(server.url), server))

  /** The ids, the number of requests, and the failure that followed the items. */
  private def outcome(pick: Pick, config: ClientConfig = ClientConfig.defaults, base: String = "")(
      answers: PartialFunction[String, Answer]
  ): String = Using.resource(new Pages(answers)) { server =>
    val seen = ListBuffer.empty[Book]
    val fault = Try(await(pick(DefaultApi(server.url + base, config)).foreach(seen += _))).failed.toOption
    s"${ids(seen)} in ${server.requests.size}${fault.fold("")(e => s", ${e.getClass.getSimpleName}: ${e.getMessage}")}"
  }

  private def stops(actual: String, before: String, reason: String): Unit =
    assert(actual.startsWith(s"$before, PagingException") && actual.contains(reason), actual)

  /** A client without a socket, for very many pages or for HTTPS. The body follows from the request's URL. */
  private def canned(body: String => String): DefaultApi = {
    val transport: Transport = (request, _) =>
      CompletableFuture.completedFuture(
        ClientResponse.of(200, Headers.empty, Binary.utf8(body(request.uri.toString).replace('\'', '"')))
      )
    DefaultApi("https://library.invalid", withToken.withTransport(transport))
  }

  def aLongCircleAndEndlessEmptyPagesStop(): Unit = {
    def after(url: String): Int = url.split("=").lift(1).fold(0)(_.toInt)
    val circle = canned(url => s"{'books':[{'id':'a'}],'next_cursor':'${after(url) % 10500 + 1}'}")
    val empty = canned(url => s"{'next_cursor':'${after(url) + 1}'}")
    holds(failure(circle.listBooksAll().foreach(identity)).getMessage, "repeated")
    holds(failure(empty.listBooksAll().toList).getMessage, "1000 empty pages")
  }

  def aLinkNeverLeavesHttps(): Unit = {
    def linking(link: String) = canned {
      case "https://library.invalid/loans"        => s"{'values':[{'id':'a'}],'next':'$link'}"
      case "https://library.invalid/loans?page=2" => "{'values':[{'id':'b'}]}"
      case other                                  => other
    }.listLoansAll().toList
    same(ids(await(linking("http://library.invalid/loans?page=2"))), "ab")
    holds(failure(linking("http://library.invalid:81/loans?page=2")).getMessage, "does not go on there")
  }

  def aCursorLeadsPastAnEmptyPage(): Unit = same(outcome(books)(threePages), "abc in 3")

  def theCallersArgumentsGoWithEveryPage(): Unit = same(
    outcome(_.listBooksAll(Some("top"), Some("k"))) {
      case "/books?shelf=top&cursor=k" => Answer("{'books':#a,'next_cursor':'l'}")
      case "/books?shelf=top&cursor=l" => Answer("{'books':#b}")
    },
    "ab in 2"
  )

  def aPageIsFetchedOnlyWhenItIsNeeded(): Unit = against(threePages) { (api, server) =>
    val pager = api.listBooksAll()
    val iterator = api.asJava.listBooksAll().iterator()
    same(await(pager.take(0)), Nil)
    same(server.requests, Nil)
    same(ids(await(pager.take(2))), "ab")
    same(await(pager.find(_.id == "b")).map(_.id), Some("b"))
    same(iterator.next().getId + iterator.next().getId, "ab")
    same(api.asJava.listBooksAll().stream().limit(2).count(), 2L)
    same(server.requests, List.fill(4)("/books"))
  }

  def aSavedPositionResumesInEitherLanguage(): Unit = against(threePages) { (api, _) =>
    val first = await(api.listBooksAll().firstPage)
    same((ids(first.items), first.body.revision), ("ab", Some(7L)))
    val second = api.asJava.listBooksAll().from(first.next.get).firstPage()
    val last = await(api.listBooksAll().from(second.next.get).firstPage)
    same((second.items.size, ids(last.items), last.next), (0, "c", None))
  }

  def theNextPageWaitsForTheAction(): Unit = against(threePages) { (api, server) =>
    val requestsAtEnd = ListBuffer.empty[Int]
    await(api.listBooksAll().foreachPage { _ =>
      Future { Thread.sleep(50); requestsAtEnd += server.requests.size }(scala.concurrent.ExecutionContext.global)
    })
    same(requestsAtEnd.toList, List(1, 2, 3))
  }

  def aPublisherFetchesOnDemand(): Unit = against(threePages) { (api, server) =>
    val signals = new LinkedBlockingQueue[String]
    val subscription = Promise[Flow.Subscription]()
    def next(): String = signals.poll(1, TimeUnit.MINUTES)
    api.listBooksAll().publisher.subscribe(new Flow.Subscriber[Book] {
      def onSubscribe(own: Flow.Subscription): Unit = subscription.success(own): Unit
      def onNext(book: Book): Unit = signals.put(book.id)
      def onError(fault: Throwable): Unit = signals.put(fault.toString)
      def onComplete(): Unit = signals.put("end")
    })
    await(subscription.future).request(2)
    same((next(), next(), server.requests.size), ("a", "b", 1))
    await(subscription.future).request(5)
    same((next(), next()), ("c", "end"))
  }

  def cancellingStopsTheItemsAndThePages(): Unit = against(threePages) { (api, server) =>
    val (began, cancelled) = (new CountDownLatch(1), new CountDownLatch(1))
    val count = new AtomicInteger
    val job = api.listBooksAll().foreach { _ =>
      val _ = count.incrementAndGet()
      began.countDown()
      cancelled.await()
    }
    began.await()
    assert(Calls.cancel(job))
    cancelled.countDown()
    assert(Try(await(job)).failed.get.isInstanceOf[CancellationException])
    Thread.sleep(200)
    same((count.get, server.requests.size), (1, 1))
  }

  def aFailedPageIsFetchedAgainAndIsNeverTheEnd(): Unit = {
    val failures = new AtomicInteger(1)
    val flaky: PartialFunction[String, Answer] = {
      case "/books?cursor=12" => if (failures.getAndDecrement() > 0) Answer("{}", status = 500) else Answer("{'books':#c}")
    }
    against(flaky.orElse(threePages)) { (api, _) =>
      val iterator = api.asJava.listBooksAll().iterator()
      same(iterator.next().getId + iterator.next().getId, "ab")
      assert(Try(iterator.hasNext).failed.get.isInstanceOf[ApiException])
      same(iterator.asScala.map(_.getId).toList, List("c"))
    }
  }

  def aRepeatedCursorStops(): Unit = {
    stops(outcome(books) { case _ => Answer("{'books':#a,'next_cursor':'k'}") }, "aa in 2", "repeated")
    val circle = outcome(books) {
      case "/books?cursor=k" => Answer("{'books':#b,'next_cursor':'l'}")
      case "/books?cursor=l" => Answer("{'books':#c,'next_cursor':'k'}")
      case _                 => Answer("{'books':#a,'next_cursor':'k'}")
    }
    stops(circle, "abc in 3", "repeated")
    val feed = outcome(books) {
      case "/books" => Answer("{'books':#a,'next_cursor':'k'}")
      case _        => Answer("{'books':#,'next_cursor':'k'}")
    }
    same(feed, "a in 2")
  }

  def aPageWithNoWayOnDoesNotPassForTheLast(): Unit =
    against { case _ => Answer("{'books':#a,'next_cursor':'k'}") } { (api, _) =>
      val page = await(api.listBooksAll().from("k").firstPage)
      same(ids(page.items), "a")
      assert(Try(page.next).failed.get.isInstanceOf[PagingException])
    }

  def aCursorGoesIntoTheBody(): Unit = {
    val token = "123e4567-e89b-12d3-a456-426614174000"
    val (first, second) = ("/books/search {'words':'w'}", s"/books/search {'words':'w','page':{'token':'$token'}}")
    val sized = outcome(_.searchBooksAll(SearchBooksRequest("w", Some(SearchBooksRequest.Page(size = Some(1)))))) {
      case "/books/search {'words':'w','page':{'size':1}}" => Answer(s"{'results':#a,'page':{'next_token':'$token'}}")
      case request if request.endsWith(s"{'size':1,'token':'$token'}}") => Answer("{'results':#b}")
    }
    val bare = outcome(_.searchBooksAll(SearchBooksRequest("w"))) {
      case `first`  => Answer(s"{'results':#a,'page':{'next_token':'$token'}}")
      case `second` => Answer("{'results':#b,'page':{}}")
    }
    same((sized, bare), ("ab in 2", "ab in 2"))
  }

  def theLastIdLeadsOnWhileThereIsMore(): Unit = {
    val whole = outcome(_.listRecentAll()) {
      case "/recent"                  => Answer("{'data':#ab,'has_more':true}")
      case "/recent?starting_after=b" => Answer("{'data':#c,'has_more':false}")
    }
    same(whole, "abc in 2")
    stops(outcome(_.listRecentAll()) { case _ => Answer("{'data':#,'has_more':true}") }, " in 1", "there is more")
  }

  def aTokenStartsEmptyAndNoBodyIsNoItems(): Unit = same(
    outcome(_.listTablesAll()) {
      case "/tables?pageToken="  => Answer("{'tables':#a,'next-page-token':'k'}")
      case "/tables?pageToken=k" => Answer("", status = 204)
    },
    "a in 2"
  )

  def xmlPagesTooAndANextPageOfZeroIsNone(): Unit = same(
    outcome(_.listCopiesAll()) {
      case "/copies"        => Answer("<copies><data><id>a</id></data><next_page>2</next_page></copies>")
      case "/copies?page=2" => Answer("<copies><data><id>b</id></data><next_page>0</next_page></copies>")
    },
    "ab in 2"
  )

  def aScrollKeepsItsCursor(): Unit = {
    val left = Iterator("a", "b", "c", "")
    same(outcome(_.scrollBooksAll()) { case _ => Answer(s"{'data':#${left.next()},'scroll_id':'k'}") }, "abc in 4")
  }

  def aNextUrlMayBeSpeltInManyWays(): Unit =
    List("SELF/v1/loans?page=2", "/v1/loans?page=2", "/loans?page=2", "loans?page=2", "?page=2", "page=2").foreach { link =>
      val found = outcome(loans, withToken, "/v1") {
        case "/v1/loans"        => Answer(s"{'values':#a,'next':'$link'}")
        case "/v1/loans?page=2" => Answer("{'values':#b}")
      }
      same((link, found), (link, "ab in 2"))
    }

  def aLinkInAListIsFoundByItsRelation(): Unit = same(
    outcome(_.listHoldsAll()) {
      case "/holds" => Answer("{'items':#a,'links':[{'rel':'self','href':'/holds'},{'rel':'next','href':'/more'}]}")
      case "/more"  => Answer("{'items':#b,'links':[{'rel':'first','href':'/holds'}]}")
    },
    "ab in 2"
  )

  def aUrlThatCannotBeFetchedIsAFailure(): Unit = List("ftp://127.0.0.1/x", "http://[/").foreach { link =>
    stops(outcome(loans) { case _ => Answer(s"{'values':#a,'next':'$link'}") }, "a in 1", "cannot be fetched")
  }

  def credentialsStayAtTheirOrigin(): Unit = Using.resource(new Pages({ case _ => Answer("{'values':#b}") })) { other =>
    val away: PartialFunction[String, Answer] = { case _ => Answer(s"{'values':#a,'next':'${other.url}/loans?page=2'}") }
    val secretive = List(
      withToken,
      ClientConfig.defaults.withHeader("X-Key", "secret"),
      ClientConfig.defaults.withRequestHook(_.withHeader("Authorization", "secret")),
      ClientConfig.defaults.withTransport(Transport.shared())
    )
    secretive.foreach(config => stops(outcome(loans, config)(away), "a in 1", other.url))
    stops(outcome(_.listLoansAll().from(s"${other.url}/loans"), withToken)(away), " in 0", other.url)
    same(other.requests, Nil)
    same(outcome(loans)(away), "ab in 1")
  }

  def aPositionHoldsNoKey(): Unit = Using.resource(new Pages({
    case "/loans?key=secret"        => Answer("{'values':#a,'next':'/loans?key=secret&page=2'}")
    case "/loans?page=2&key=secret" => Answer("{'values':#b}")
  })) { server =>
    val api = DefaultApi(server.url, ClientConfig.defaults.withCredentials(Credentials.query("key", "secret")))
    same(await(api.listLoansAll().firstPage).next, Some(s"${server.url}/loans?page=2"))
    same(ids(await(api.listLoansAll().toList)), "ab")
  }

  def theLinkHeaderIsFollowedWithCredentials(): Unit = Using.resource(new Pages({
    case "/shelves" =>
      Answer("#a", Map("Link" -> """</no>; title="a, <b>; rel=next", <SELF/shelves?ids=1,2>; REL="last next""""))
    case "/shelves?ids=1,2" => Answer("#b", Map("Link" -> """</no>; rel=next; anchor="/x", </shelves?page=3>;rel=next"""))
    case "/shelves?page=3"  => Answer("#c", Map("Link" -> """<>; rel="next", </shelves>; rel="first""""))
  })) { server =>
    same(ids(await(DefaultApi(server.url, withToken).listShelvesAll().toList)), "abc")
    same(server.authorizations, List.fill(3)(Some("Bearer secret")))
  }

  def aMissingOrMalformedLinkIsNotTheEnd(): Unit = {
    stops(outcome(shelves) { case _ => Answer("#ab", Map("X-Total-Count" -> "5")) }, "ab in 1", "counts 5")
    stops(outcome(shelves) { case _ => Answer("#a", Map("Link" -> "/more; rel=next")) }, "a in 1", "malformed")
    same(outcome(shelves) { case _ => Answer("#ab", Map("X-Total-Count" -> "2")) }, "ab in 1")
  }

  def aLinkAfterTheWholeListRepeatsNothingAndAWrongCountLosesNothing(): Unit = {
    def after(second: String) = outcome(_.listShelvesAll()) {
      case "/shelves" => Answer("#abc", Map("X-Total-Count" -> "3", "Link" -> "</shelves?page=2>; rel=next"))
      case _          => Answer(second)
    }
    same(after("#c"), "abc in 2")
    same(after("#de"), "abcde in 2")
  }

  def anOffsetCountsWhatCameAndNotWhatWasAskedFor(): Unit = {
    val answers: PartialFunction[String, Answer] = {
      case "/authors?limit=50"          => Answer("{'data':#ab,'total':3}")
      case "/authors?offset=2&limit=50" => Answer("{'data':#c,'total':3}")
      case "/authors"                   => Answer("{'data':#ab,'total':3}")
      case "/authors?offset=2"          => Answer("{'data':#,'total':3}")
    }
    same(outcome(_.listAuthorsAll(limit = Some(50)))(answers), "abc in 2")
    same(outcome(_.listAuthorsAll(Some(2), Some(50)))(answers), "c in 1")
    stops(outcome(_.listAuthorsAll())(answers), "ab in 2", "after 2 items, but the server counts 3")
    stops(outcome(_.listAuthorsAll()) { case _ => Answer("{'data':#ab,'total':9}") }, "ab in 2", "same page")
  }

  def pageNumbersEndAtTheTotalAlsoWhenResumed(): Unit = against {
    case "/readers?page=1" => Answer("{'data':#ab,'total':5}")
    case "/readers?page=2" => Answer("{'data':#cd,'total':5}")
    case "/readers?page=3" => Answer("{'data':#e,'total':5}")
  } { (api, _) =>
    same(ids(await(api.listReadersAll().toList)), "abcde")
    same(ids(await(api.listReadersAll().from(await(api.listReadersAll().firstPage).next.get).toList)), "cde")
    assert(Try(await(api.listReadersAll().from("two").toList)).failed.get.isInstanceOf[IllegalArgumentException])
  }

  def aFirstPageOfZeroOrOneLosesAndRepeatsNothing(): Unit = List(0, 1).foreach { first =>
    val found = outcome(_.listFinesAll_2()) { case request =>
      val index = request.split("=").drop(1).headOption.fold(0)(_.toInt - first)
      Answer(s"{'data':#${List("a", "b", "c").lift(index).mkString},'total_pages':3}")
    }
    same(found, "abc in 4")
  }

  def aFirstOffsetOfZeroOrOneLosesAndRepeatsNothing(): Unit =
    for (first <- 0 to 1; size <- 1 to 3; all <- List("a", "abcd", "abcde")) against { case request =>
      val index = request.split("=").drop(1).headOption.fold(0)(_.toInt - first)
      Answer(s"{'data':#${all.slice(index, index + size)},'total':${all.length}}")
    } { (api, _) =>
      val page = await(api.listDonorsAll().firstPage)
      val rest = page.next.fold("")(position => ids(await(api.listDonorsAll().from(position).toList)))
      same((first, size, ids(await(api.listDonorsAll().toList)), ids(page.items) + rest), (first, size, all, all))
    }

  def aCursorOfZeroMayLeadOnOrBackToTheStart(): Unit = {
    def after(second: String) = outcome(books) {
      case "/books"          => Answer("{'books':#ab,'next_cursor':'0'}")
      case "/books?cursor=0" => Answer(second)
    }
    same(after("{'books':#c}"), "abc in 2")
    same(after("{'books':#ab,'next_cursor':'0'}"), "ab in 2")
  }

  def declaredPageNumbersEndAtAnEmptyPage(): Unit = {
    val whole = outcome(_.listNoticesAll()) {
      case "/notices?page=1" => Answer("#ab")
      case "/notices?page=2" => Answer("#c")
      case "/notices?page=3" => Answer("#")
    }
    same(whole, "abc in 3")
    stops(outcome(_.listNoticesAll()) { case _ => Answer("#a") }, "a in 2", "same page")
  }

  def aRepairNeverEndsTheList(): Unit = {
    val madeUpFalse = outcome(_.listRecentAll(), lenient) {
      case "/recent"                  => Answer("{'data':#a}")
      case "/recent?starting_after=a" => Answer("{'data':#,'has_more':false}")
    }
    val itemLeftOut = outcome(_.listAuthorsAll(), lenient) {
      case "/authors"          => Answer("{'data':[{'id':'a'},{'other':1}],'total':3}")
      case "/authors?offset=2" => Answer("{'data':#c,'total':3}")
    }
    same((madeUpFalse, itemLeftOut), ("a in 2", "ac in 2"))
    stops(outcome(books, lenient) { case _ => Answer("{'books':#a,'next_cursor':{'k':1}}") }, "a in 1", "does not fit")
    stops(outcome(books, lenient) { case _ => Answer("{'books':7,'revision':1}") }, " in 1", "cannot be read")
  }

  def anOperationKeepsItsNameAndARequestObjectPagesToo(): Unit = against {
    case "/fines/all"      => Answer("#z")
    case "/readers?page=3" => Answer("{'data':#e,'total':5}")
    case "/readers?page=4" => Answer("{'data':#,'total':5}")
  } { (api, _) =>
    same(ids(await(api.listFinesAll())), "z")
    same(ids(await(api.listReadersAll(ListReadersArguments(Some(3))).toList)), "e")
  }

  def theMockServesThreePagesThatEnd(): Unit =
    Using.resource(start(ApiMain.mock())) { mock =>
      val api = DefaultApi(mock.baseUrl, withToken)
      val picks = List[Pick](books, loans, shelves, _.searchBooksAll(SearchBooksRequest("w")), _.listRecentAll(), _.listTablesAll()) ++
        List[Pick](_.scrollBooksAll(), _.listHoldsAll(), _.listAuthorsAll(), _.listReadersAll(), _.listFinesAll_2()) ++
        List[Pick](_.listNoticesAll(), _.listCopiesAll(), _.listDonorsAll())
      picks.map(_(api)).foreach { pager =>
        val pages = ListBuffer.empty[List[Book]]
        await(pager.foreachPage(page => Future.successful(pages += page.items)))
        same((s"$pager", pages.map(_.size).filter(_ > 0).toList, pages.flatten.distinct.size), (s"$pager", List(3, 3, 3), 9))
      }
      same(await(api.listAuthorsAll(limit = Some(2)).toList).size, 6)
    }
}
