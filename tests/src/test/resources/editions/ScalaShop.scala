import shop.common.model.Money
import shop.second.Serializer
import shop.second.model._

object ScalaShop {
  def contact(json: String): String = Serializer.deserialize[Contact](json).map { read =>
    s"${read.as[Mail]} ${read.as[Phone]} ${Serializer.serialize(read)}"
  }.merge

  def built(): String = {
    val both: Contact = Contact.Several(List(Contact.Mail(Mail("m")), Contact.Phone(Phone("p"))))
    Serializer.serialize(both)
  }

  def shelf(json: String): String = Serializer.deserialize[Shelf](json).map(Serializer.serialize(_)).merge

  def firstShelf(json: String): String = {
    import shop.first.Serializer._
    deserialize[shop.first.model.Shelf](json).map(serialize(_)).merge
  }

  def label(): String = Serializer.serialize[Label](Label.Fields(Label.FieldsValue(Some("red"))))

  def order(): String = Serializer.serialize(Order(Money(5000000000L, Money.Currency.EUR)))
}
