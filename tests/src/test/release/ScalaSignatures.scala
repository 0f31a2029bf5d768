import scala.jdk.CollectionConverters._
import scala.reflect.runtime.universe._

/** What Scala source sees of Scala classes, and the JVM does not: `Option[Int]`, parameter names, defaults, implicits. */
object ScalaSignatures {
  private type Listing = java.util.Map[String, java.util.Set[String]]

  /** Adds the class and the object of this name, and all that is nested in them. */
  def add(top: Class[_], withInherited: Boolean, listing: Listing): Unit = {
    val mirror = runtimeMirror(top.getClassLoader)
    val both = mirror.classSymbol(top) :: scala.util.Try(mirror.moduleSymbol(top)).toOption.toList
    // The mirror makes up a class for an object that has none.
    both.filter(_.info.baseClasses.nonEmpty).foreach(describe(_, withInherited, listing))
  }

  private def describe(owner: Symbol, withInherited: Boolean, listing: Listing): Unit = if (owner.isPublic) {
    val isObject = owner.isModule || owner.isModuleClass
    val self = if (owner.isModule) owner.asModule.moduleClass.asClass else owner.asClass
    val own = self.info.decls.toList
    val inherited = if (withInherited) self.info.members.toList.filterNot(_.isConstructor) else Nil
    val members = (own ++ inherited).filter(member => member.isPublic && !member.name.toString.contains("$default$"))
    val parents = self.baseClasses.tail.map(parent => s"extends ${self.toType.baseType(parent)}")
    val toImplement =
      if (isObject || !owner.name.toString.matches(".*(Service|Handler)")) Nil
      else List(self.info.members.filter(_.isAbstract).map(_.name.toString).toList.sorted.mkString("to implement: ", " ", ""))
    val lines = members.flatMap(signature) ++ parents ++ toImplement ++ Option.when(self.isCaseClass)("case")
    listing.put(s"${if (isObject) "object" else "type"} ${owner.fullName}", new java.util.TreeSet(lines.asJava))
    own.filter(member => member.isClass || member.isModule).foreach(describe(_, withInherited, listing))
  }

  private def signature(member: Symbol): Option[String] =
    if (member.isMethod) {
      val method = member.asMethod
      val types = if (method.typeParams.isEmpty) "" else method.typeParams.map(_.name).mkString("[", ", ", "]")
      val lists = method.paramLists.map(_.map(parameter).mkString("(", ", ", ")")).mkString
      Some(s"${modifier(method)}def ${method.name.decodedName}$types$lists: ${method.returnType}")
    } else Option.when(member.isType && !member.isClass)(s"type ${member.name} = ${member.info}")

  private def parameter(symbol: Symbol): String =
    s"${modifier(symbol)}${symbol.name.decodedName}: ${symbol.info}${if (symbol.asTerm.isParamWithDefault) " = _" else ""}"

  private def modifier(symbol: Symbol): String = if (symbol.isImplicit) "implicit " else ""
}
