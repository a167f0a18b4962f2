"""The files in `templates/`, filled in. In those that end in .html, every value is escaped."""

from pager.names import printable
from pager.report import words


def render(name: str, **values: object) -> str:
    import jinja2  # slow to load, which `--help` should not pay

    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("pager.report"),
        autoescape=jinja2.select_autoescape(["html"]),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    environment.globals.update(words=words, printable=printable)
    return environment.get_template(name).render(**values)
