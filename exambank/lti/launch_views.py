"""A launch, step by step: `login`, the LMS's own page, `launch`, and then `enter`."""

import secrets
from urllib.parse import urlencode

from django.contrib import auth, messages
from django.contrib.auth.views import redirect_to_login
from django.core.cache import cache
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST, require_safe

from exambank.accounts.forms import SignInForm
from exambank.accounts.models import User
from exambank.exams.classes import members
from exambank.lti import courses, protocol
from exambank.lti.addresses import PICKING, origin_of
from exambank.lti.forms import ConnectForm, StudentForm
from exambank.lti.models import Course, Identity, Platform
from exambank.lti.protocol import Launch, Refused
from exambank.lti.web import framed_page, lti_view
from problems.rate_limits import rate_limited

_LOGIN_FIELDS = ["iss", "client_id", "login_hint", "lti_message_hint", "lti_deployment_id", "target_link_uri"]
_COOKIE = "lti_launch"
_ENTRY_SECONDS = 15 * 60
_RUN_OUT = "This visit has run out. Open the activity from your course again, in a new window."


@require_safe
@lti_view
def keys(request: HttpRequest) -> HttpResponse:
    return JsonResponse({"keys": protocol.public_keys()})


@rate_limited("joins")
@csrf_exempt
@lti_view
def login(request: HttpRequest) -> HttpResponse:
    """Begin a launch. In a frame, which has no cookies to stay signed in with, offer a new window."""
    given = request.POST if request.method == "POST" else request.GET
    is_framed = request.headers.get("Sec-Fetch-Dest") in ("iframe", "frame")
    if is_framed and not given.get("target_link_uri", "").endswith(PICKING):
        query = urlencode({name: given[name] for name in _LOGIN_FIELDS if name in given})
        return framed_page(request, "new_window", {"address": f"{reverse('lti:login')}?{query}"})
    return protocol.begin_login(request, _launch_url(request))


@rate_limited("joins")
@csrf_exempt
@require_POST
@lti_view
def launch(request: HttpRequest) -> HttpResponse:
    """Check the LMS's message. A post from another site brings no session, so `enter` does the rest."""
    checked = protocol.read_launch(request)
    if checked.picking:
        return _picker(request, checked)
    ticket = secrets.token_hex(32)
    cache.set(_cache_key(ticket), checked, _ENTRY_SECONDS)
    response = redirect("lti:enter")
    response.set_cookie(
        _COOKIE,
        ticket,
        _ENTRY_SECONDS,
        path=response.url,
        secure=request.is_secure(),
        httponly=True,
        samesite="Lax",
    )
    return response


def _picker(request: HttpRequest, launch: Launch) -> HttpResponse:
    """Each button posts a signed answer straight to the LMS, so the frame needs no cookie and no script."""
    if not launch.is_teacher:
        raise Refused("Only the course's teachers can add work to it.")
    platform = Platform.objects.get(pk=launch.platform_id)
    identity, course = courses.identity_of(platform, launch), courses.course_of(platform, launch)
    if identity is None or course is None:
        raise Refused(
            "First connect this course: save an Exambank activity with nothing picked, and open it once. "
            f"Then come back here to pick. If you are asked for its address, give {_launch_url(request)}"
        )
    courses.check_teaches(identity.user, course)
    choices = [
        (title, kind, protocol.deep_link(platform, launch, title, _launch_url(request), custom))
        for title, kind, custom in courses.choices_for(identity.user, course)
    ]
    back = launch.picking["deep_link_return_url"]
    origins = sorted({origin_of(back), origin_of(platform.login_url)})
    return framed_page(request, "pick", {"course": course, "choices": choices, "back": back}, origins=origins)


@rate_limited("joins")
@lti_view
def enter(request: HttpRequest) -> HttpResponse:
    """Sign in the person of a checked launch, ask what a first visit must, and open the work."""
    key = _cache_key(request.COOKIES.get(_COOKIE, ""))
    launch: Launch | None = cache.get(key)
    platform = launch and Platform.objects.filter(pk=launch.platform_id, is_active=True).first()
    if not (launch and platform):
        return framed_page(request, "refused", {"reason": _RUN_OUT}, status=404)
    course = courses.course_of(platform, launch)
    if course is None and not launch.is_teacher:
        raise Refused("This course is not connected to Exambank yet. Its teacher must open it first.")
    if (identity := courses.identity_of(platform, launch)) is None:
        return _welcome(request, platform, launch)
    is_first_use = cache.add(f"{key}:used", True, _ENTRY_SECONDS)
    if request.user != identity.user:
        if not is_first_use:  # they left it half done and signed out, perhaps on a shared computer
            raise Refused(_RUN_OUT)
        if identity.user.is_staff:  # whoever runs the LMS can launch as any of its people
            auth.logout(request)
            messages.info(request, f"Curators and admins give their password. Sign in as {identity.user}.")
            return redirect_to_login(request.path)
        auth.login(request, identity.user)
    if launch.is_teacher:
        _make_instructor(identity.user)
    if course is None:
        return _connect(request, platform, launch, identity.user)
    if launch.is_teacher:
        response = _open_for_teacher(launch, course, identity.user)
    elif question := _join(request, launch, course, identity):
        return question
    else:
        response = _open_for_student(launch, course)
    cache.delete(key)
    return response


def _welcome(request: HttpRequest, platform: Platform, launch: Launch) -> HttpResponse:
    step = request.POST.get("step")
    form = SignInForm(request.POST if step == "link" else None, request=request)
    if step == "new":
        courses.add_identity(platform, launch, None)
    elif form.is_valid():
        if not form.user.is_active:
            raise Refused("That account has been switched off. Ask this site's admin.")
        courses.add_identity(platform, launch, form.user)
        auth.login(request, form.user)
    else:
        context = {"platform": platform, "launch": launch, "form": form}
        return render(request, "lti/welcome.html", context, status=400 if form.errors else 200)
    return redirect("lti:enter")


def _make_instructor(user: User) -> None:
    if not user.can_instruct:
        user.is_instructor = True
        user.save(update_fields=["is_instructor"])


def _connect(request: HttpRequest, platform: Platform, launch: Launch, teacher: User) -> HttpResponse:
    form = ConnectForm(request.POST if request.POST.get("step") == "connect" else None, teacher)
    if form.is_valid():
        courses.connect(platform, launch, teacher, form.cleaned_data["school_class"])
        return redirect("lti:enter")
    context = {"platform": platform, "launch": launch, "form": form}
    return render(request, "lti/connect.html", context, status=400 if form.errors else 200)


def _join(request: HttpRequest, launch: Launch, course: Course, identity: Identity) -> HttpResponse | None:
    """Put a learner on the roster, by the LMS's student number. Returns a page that asks, if that fails."""
    if not course.school_class.students.filter(user=identity.user).exists():
        sent = {"number": launch.student_number, "name": launch.name}
        typed = request.POST if request.POST.get("step") == "join" else None
        form = StudentForm(typed or (sent if all(sent.values()) else None), initial=sent)
        if form.is_valid():
            try:
                members.join(course.school_class, identity.user, **form.cleaned_data)
            except members.CannotJoin as error:
                form.add_error(None, str(error))
        if not form.is_valid():
            context = {"course": course, "form": form}
            return render(request, "lti/join.html", context, status=400 if form.errors else 200)
    courses.add_learner(course, identity)
    return None


def _open_for_teacher(launch: Launch, course: Course, teacher: User) -> HttpResponse:
    courses.check_teaches(teacher, course)
    link = courses.link_of(course, launch)
    work = link and (link.homework or link.assignment)
    if work and not course.unsent_grades.exists():
        return redirect(work)
    return redirect("lti:courses", course.school_class_id)


def _open_for_student(launch: Launch, course: Course) -> HttpResponse:
    link = courses.link_of(course, launch)
    if link and link.homework:
        return redirect(link.homework.student_url)
    return redirect("classes:sit", link.assignment_id) if link else redirect("classes:mine")


def _launch_url(request: HttpRequest) -> str:
    return request.build_absolute_uri(reverse("lti:launch"))


def _cache_key(ticket: str) -> str:
    return f"lti:launch:{ticket if ticket.isascii() and ticket.isalnum() else ''}"[:100]
