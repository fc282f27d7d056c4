"""Django's settings. What differs between sites comes from the environment: see docs/installing.md."""

import os
from pathlib import Path

import django_stubs_ext

from exambank import security
from exambank.accounts.mail import mail_connection
from exambank.data_folder import data_folder, prepare_data_folder, secret_key
from exambank.serving import environment
from exambank.serving.logs import logging_settings

django_stubs_ext.monkeypatch()  # lets Django's classes take type arguments, as in ModelAdmin[Template]

# A wheel carries templates, static and fixtures inside the package; a checkout keeps them beside it.
_PACKAGE_DIR = Path(__file__).resolve().parent
ASSETS_DIR = _PACKAGE_DIR if (_PACKAGE_DIR / "fixtures").is_dir() else _PACKAGE_DIR.parent
BANK_DIR = Path(os.environ.get("EXAMBANK_BANK") or ASSETS_DIR / "fixtures" / "bank")
DATA_DIR = data_folder() if environment.is_stateless(os.environ) else prepare_data_folder()

DEBUG = False
SECRET_KEY = environment.given_secret_key(os.environ) or secret_key(DATA_DIR)
PUBLIC_HOSTS = os.environ.get("EXAMBANK_HOSTS", "").replace(",", " ").split()
# With no public hosts, local_hosts_only does the checking.
ALLOWED_HOSTS = [*PUBLIC_HOSTS, "localhost", "127.0.0.1", "[::1]"] if PUBLIC_HOSTS else ["*"]

PROXY_COUNT = environment.proxy_count(os.environ)
if PROXY_COUNT:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_HSTS_SECONDS = 365 * 24 * 60 * 60
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

WSGI_APPLICATION = "exambank.wsgi.application"
ROOT_URLCONF = "exambank.urls"
INSTALLED_APPS = [
    "exambank",
    "exambank.accounts",
    "exambank.exams",
    "exambank.quizzes",
    "exambank.progress",
    "exambank.cards",
    "exambank.study",
    "exambank.homework",
    "exambank.gradebook",
    "exambank.packs",
    "exambank.lti",
    "exambank.projector",
    "exambank.reports",
    "problems",
    "problems.exchange",
    "allauth",
    "allauth.account",
    "django_tasks_db",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
]
MIDDLEWARE = [
    "exambank.serving.health.answer_checks",
    "exambank.serving.proxy.visitor_address",
    "exambank.serving.logs.log_requests",
    "django.middleware.security.SecurityMiddleware",
    "exambank.middleware.local_hosts_only",
    "exambank.middleware.CompressText",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "exambank.middleware.ContentSecurityPolicy",
    "exambank.repeats.AnswerRepeats",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "exambank.limits.contents.check_contents",
    "exambank.limits.rates.LimitRates",
    "allauth.account.middleware.AccountMiddleware",
    "exambank.quizzes.visitors.remember_guests",
    "exambank.quizzes.offline.name_the_viewer",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
]
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ]
        },
    }
]

DATABASES = {"default": environment.database(os.environ, DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_USER_MODEL = "accounts.User"
CURATED_APPS = ["problems", "reports"]  # in the admin, a curator has every permission in these
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.UserAttributeSimilarityValidator"},
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
]
AUTHENTICATION_BACKENDS = ["exambank.accounts.sessions.SignInBackend"]
SESSION_ENGINE = "exambank.accounts.sessions"
LOGIN_REDIRECT_URL = "home"
SESSION_COOKIE_AGE = 150 * 24 * 60 * 60  # a whole review season
PASSWORD_RESET_TIMEOUT = 3 * 24 * 60 * 60

ACCOUNT_ADAPTER = "exambank.accounts.adapter.AccountAdapter"
ACCOUNT_FORMS = {
    "login": "exambank.accounts.forms.SignInForm",
    "signup": "exambank.accounts.forms.SignUpForm",
    "change_password": "exambank.accounts.forms.ChangePasswordForm",
    "reset_password": "exambank.accounts.forms.AskForResetForm",
    "reset_password_from_key": "exambank.accounts.forms.ResetPasswordForm",
}
ACCOUNT_LOGIN_METHODS = {"username", "email"}
ACCOUNT_SIGNUP_FIELDS = ["username*", "email", "password1*", "password2*"]
ACCOUNT_EMAIL_VERIFICATION = "none"
ACCOUNT_EMAIL_UNKNOWN_ACCOUNTS = False
ACCOUNT_EMAIL_SUBJECT_PREFIX = ""
ACCOUNT_LOGIN_ON_PASSWORD_RESET = True
# Tight for one account, and loose for one address, which a whole school may share.
ACCOUNT_RATE_LIMITS = {
    "login": "2000/m/ip",
    "login_failed": "1000/5m/ip,5/5m/key",
    "signup": "2000/10m/ip",
    "reset_password": "200/10m/ip,3/10m/key",
    "reset_password_from_key": "200/m/ip",
}
CACHES = environment.caches(os.environ, DATA_DIR)

EMAIL_HOST = os.environ.get("EXAMBANK_MAIL_HOST", "")
EMAIL_PORT, EMAIL_USE_TLS, EMAIL_USE_SSL = mail_connection(os.environ)
EMAIL_HOST_USER = os.environ.get("EXAMBANK_MAIL_USER", "")
EMAIL_HOST_PASSWORD = os.environ.get("EXAMBANK_MAIL_PASSWORD", "")
DEFAULT_FROM_EMAIL = os.environ.get("EXAMBANK_MAIL_FROM") or EMAIL_HOST_USER or "exambank@localhost"
EMAIL_TIMEOUT = 15

TASKS = {"default": {"BACKEND": "django_tasks_db.DatabaseBackend", "QUEUES": ["default", "jobs"]}}
JOBS_AT_ONCE = False  # true does a long job inside the request that starts it, with no queue

CONTENT_SECURITY_POLICY = security.CONTENT_SECURITY_POLICY
RATE_LIMITS = security.RATE_LIMITS
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000  # some forms have a field for each student
DATA_UPLOAD_MAX_NUMBER_FILES = 300  # photos of answer sheets; static/marking.js knows this number

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS_DIR / "static"]
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "exambank.serving.assets.StaticFiles"},
}
WHITENOISE_USE_FINDERS = True  # serve files where they lie, so that nobody has to run collectstatic

TIME_ZONE = "Asia/Manila"
USE_I18N = False  # the site is in English only, and looking up the language costs time on every page

LOGGING = logging_settings(os.environ)
