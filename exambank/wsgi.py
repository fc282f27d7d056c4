"""The site as a WSGI application."""

import gc
import os
from wsgiref.types import WSGIApplication

from django.core.wsgi import get_wsgi_application
from django.db import connection

from exambank.serving.assets import remembering_assets
from exambank.serving.bodies import reading_whole_bodies
from exambank.serving.line import saves_first

gc.set_threshold(20_000)  # or loading the libraries sets off a collection every moment
os.environ.setdefault("DJANGO_SETTINGS_MODULE", "exambank.settings")
_site: WSGIApplication = get_wsgi_application()
if connection.vendor == "sqlite":  # PostgreSQL has many writers, and others can work while one waits for it
    _site = saves_first(_site)
application = remembering_assets(reading_whole_bodies(_site))
