"""The catalog's routes."""

from . import chains, codes, parts, references

ENDPOINTS = (*chains.ENDPOINTS, *parts.ENDPOINTS, *references.ENDPOINTS, *codes.ENDPOINTS)
