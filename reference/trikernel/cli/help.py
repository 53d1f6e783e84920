"""The help pages, laid out here because typer's own show Python's types and change by version."""

import inspect
from enum import Enum
from typing import Any, get_type_hints

from typer.core import TyperCommand, TyperGroup


class Command(TyperCommand):
    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        arguments: list[Any] = [each for each in self.params if not _is_option(each)]
        return ["[OPTIONS]", *(a.metavar if a.required else f"[{a.metavar}]" for a in arguments)]

    def format_help(self, ctx: Any, formatter: Any) -> None:
        _write_page(self, ctx, formatter, {"Arguments": []})


class Group(TyperGroup):
    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        return ["COMMAND", "[ARGUMENTS]"]

    def format_help(self, ctx: Any, formatter: Any) -> None:
        rows = [
            (name, " ".join(inspect.cleandoc(each.help or "").split("\n\n")[0].split()))
            for name, each in self.commands.items()
        ]
        _write_page(self, ctx, formatter, {"Commands": rows})


def _write_page(
    command: Any, ctx: Any, formatter: Any, sections: dict[str, list[tuple[str, str]]]
) -> None:
    types = get_type_hints(command.callback)
    sections["Options"] = []
    for each in command.get_params(ctx):
        if not each.hidden:
            heading = each.rich_help_panel or ("Options" if _is_option(each) else "Arguments")
            row = (_spelling(each, types.get(each.name)), _meaning(each))
            sections.setdefault(heading, []).append(row)
    command.format_usage(ctx, formatter)
    command.format_help_text(ctx, formatter)
    for heading, rows in sections.items():
        if rows:
            with formatter.section(heading):
                formatter.write_dl(rows)
    command.format_epilog(ctx, formatter)


def _is_option(parameter: Any) -> bool:
    return bool(parameter.param_type_name == "option")


def _spelling(parameter: Any, kind: Any) -> str:
    """Such as `-o, --output FILE` or `--problem packing|covering`."""
    if not _is_option(parameter):
        return str(parameter.metavar)
    flags = ", ".join([*sorted(parameter.opts, key=len), *parameter.secondary_opts])
    if parameter.is_flag:
        return flags
    kinds = getattr(kind, "__args__", [kind])  # of `Choice | None` too
    choices = [each.value for k in kinds if isinstance(k, type(Enum)) for each in k]
    return f"{flags} {parameter.metavar or '|'.join(choices) or 'VALUE'}"


def _meaning(parameter: Any) -> str:
    text, default = parameter.help or "", parameter.default
    if parameter.required:
        return f"{text} Required." if _is_option(parameter) else text
    if isinstance(default, bool) or not isinstance(default, str | int | float):
        return text
    return f"{text} Default: {default if isinstance(default, str) else format(default, ',')}."
