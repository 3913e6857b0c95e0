#!/bin/sh
# Start nginx in a private temporary folder, with a password file for the user `pitchline`.
set -eu
umask 077

password=${GATEWAY_PASSWORD:-}
case $password in
  '')
    password=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n')
    echo "GATEWAY_PASSWORD is not set. Until the next start, sign in as pitchline:$password" >&2
    ;;
  *:* | *[[:cntrl:]]*)
    echo "GATEWAY_PASSWORD cannot hold a colon or a control character." >&2
    exit 2
    ;;
esac

folder=$(mktemp -d)
cp "$(dirname "$0")"/*.conf "$folder"
printf 'pitchline:{PLAIN}%s\n' "$password" >"$folder/htpasswd"

if [ "${PITCHLINE_CORS_ORIGINS+set}" ]; then
  # The service's own spellings: apart by commas or spaces, or a JSON list, in any case, with or without a last slash.
  origins=$(printf '%s\n' "$PITCHLINE_CORS_ORIGINS" | sed 's/^ *\[\(.*\)\] *$/\1/' | tr -s ",\"' \t" '\n' |
    tr '[:upper:]' '[:lower:]' | sed 's|/*$||; /^$/d' | sort -u)
  if printf '%s' "$origins" | grep -Evq '^(\*|https?://[][a-z0-9.:_-]+)$'; then
    echo "PITCHLINE_CORS_ORIGINS must list origins such as https://plm.example.com." >&2
    exit 2
  fi
  {
    echo "map \$http_origin \$allowed_origin {"
    printf '%s' "$origins" | sed 's/^\*$/default *;/; s/^http.*/"&" "&";/'
    echo "}"
  } >"$folder/origins.conf"
fi

exec nginx -e stderr -p "$folder" -c "$folder/nginx.conf" -g 'daemon off;'
