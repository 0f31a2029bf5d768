package com.acme.demo

import scala.concurrent.Future

import com.acme.demo.Exchanges._
import com.acme.demo.Loopback._
import com.acme.demo.nestjs.api._
import com.acme.demo.nestjs.model._
import com.acme.demo.nestjs.server._
import dev.scalaapi.runtime.Binary
import dev.scalaapi.runtime.server.{ApiServer, RequestContext}
import org.json4s.{JInt, JString, JValue}

object Kitchen extends RecipesService {
  def save(id: BigDecimal, body: RecipeDto, serves: Option[JValue], context: RequestContext): Future[RecipeDto] = noted(id, body)
  def crop(photo: Binary, width: Option[BigDecimal], context: RequestContext): Future[Binary] = echo(photo)

  def print(context: RequestContext): Future[Binary] =
    Future.failed(RecipesService.Errors.printNotFound(ErrorDto(404, ErrorDto.Message.Text("empty"))))
}

class NestJsChecks extends AutoCloseable {
  private val server = start(ApiServer.builder().serve(RecipesService.routes(Kitchen)))
  private val mock = start(ApiMain.mock())
  private val api = RecipesApi(server.baseUrl, recording)
  private val recipes = new Mirror("PUT", server.baseUrl + "/recipes/1")
  private def recipeWith(more: String) = s"""{"note":null,"cook":null,"level":null,"step":{"type":"boil"}$more}"""
  private def read(json: String): RecipeDto = nestjs.Serializer.deserialize[RecipeDto](json).fold(sys.error, identity)
  private val soup = read(recipeWith(""))

  def close(): Unit = List(server, mock).foreach(_.close())

  def aNullableReferenceIsTheModel(): Unit = {
    val json = """{"note":"n","cook":{"name":"ann"},"level":"hard","season":null,"stars":2,"step":{"type":"bake","degrees":180}}"""
    recipes.keeps(json)
    recipes.keeps(recipeWith(""))
    val recipe = read(json)
    same((recipe.cook, recipe.level, recipe.stars), (Some(CookDto("ann")), Some(Level.Hard), Some(Stars.Great)))
  }

  def wholeNumbersAreSentWithoutAFractionOrExponent(): Unit = {
    same((await(api.save(1000, soup)), sent.uri.getPath, seen), (soup, "/recipes/1000", BigDecimal(1000)))
    same((await(RecipesApi(answering(200, Json, recipeWith(""))).save(1, soup, Some(JInt(4)))), sent.uri.getQuery), (soup, "serves=4"))
  }

  def aLenientClientKeepsAStringThatIsDescribedAsAnObject(): Unit = {
    val lenient = answering(200, Json, recipeWith(""","source":"a book"""")).withLenient(true).withDeviationListener(_ => ())
    same(await(RecipesApi(lenient).save(1, soup)).source, Some(Some(JString("a book"))))
  }

  def whatTheValidationPipeRefusesIsRefused(): Unit = {
    recipes.refuses("""{"note":null,"cook":{},"level":null,"step":{"type":"boil"}}""", "$.cook")
    recipes.refuses("""{"note":null,"cook":null,"level":null,"step":{"type":"bake"}}""", "degrees")
    recipes.refuses(recipeWith(""","season":"spring""""), "$.season")
    recipes.refuses(recipeWith(""","stars":3"""), "$.stars")
  }

  def aFileGoesUpAndAStreamableFileComesDown(): Unit = isFile(await(api.crop(file, Some(64))))

  def anErrorHasOneMessageOrSeveral(): Unit = {
    val invalid = answering(400, Json, """{"message":["note is long"],"error":"Bad Request","statusCode":400}""")
    same(errorOf(RecipesApi(invalid).save(1, soup), classOf[ErrorDto]).message, ErrorDto.Message.TextList(List("note is long")))
  }

  def theErrorOfADownloadIsJson(): Unit = {
    same(errorOf(api.print(), classOf[ErrorDto]).message, ErrorDto.Message.Text("empty"))
    holds(header(raw("GET", server.baseUrl + "/recipes/book", ""), "Content-Type"), Json)
  }

  def theMockAnswers(): Unit = {
    val mocked = RecipesApi(mock.baseUrl)
    same(nestjs.Codec.validate(await(mocked.save(1, soup))), Nil)
    assert(await(mocked.crop(file)).bytes.nonEmpty && await(mocked.print()).bytes.nonEmpty)
  }
}
