# shellcheck shell=bash disable=SC1090
# Completion for bash and zsh, with rankdrop on the PATH. Source this file from ~/.bashrc or
# ~/.zshrc, or link it as ~/.local/share/bash-completion/completions/rankdrop.
source <(rankdrop completion)
