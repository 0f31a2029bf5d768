package com.acme.demo

import com.acme.demo.server.PhotoService
import dev.scalaapi.runtime.Binary
import dev.scalaapi.runtime.server.RequestContext
import org.springframework.stereotype.Service
import scala.concurrent.{ExecutionContext, Future}

@Service
class Photos extends PhotoService {
  def addPhoto(file: Binary, context: RequestContext): Future[Int] =
    Future { Thread.sleep(100); file.bytes.length }(ExecutionContext.global)
}
