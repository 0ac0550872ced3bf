"""The identities that every result must satisfy before it is published."""
