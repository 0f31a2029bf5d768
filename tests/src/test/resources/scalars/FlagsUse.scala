package com.acme.demo

import com.acme.demo.model._

object FlagsUse {
  def combine(): String = {
    val both = Rights.Read | Rights.Write
    assert(both.has(Rights.Read) && !both.has(Rights.Share) && !Rights.Read.has(both))
    assert(Rights.fromValue(3).contains(both) && Rights.fromValue(8).isEmpty && (Rights.Read | Rights.Read) == Rights.Read)
    assert(Codec.validate(Grant(Some(Rights.Combined(9)))).size == 1)
    Serializer.serialize(Grant(Some(both), Some(Days.Wed | Days.Mon)))
  }
}
