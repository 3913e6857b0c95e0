"""The catalog's routes."""

from app.api.catalog_routes import chains, codes, parts, references

ENDPOINTS = (*chains.ENDPOINTS, *parts.ENDPOINTS, *references.ENDPOINTS, *codes.ENDPOINTS)
