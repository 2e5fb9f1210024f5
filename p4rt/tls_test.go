package p4rt_test

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"errors"
	"net"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/p4rt"
)

// identity writes a self-signed certificate for loopback, and its key.
func identity(t *testing.T) (certFile, keyFile string) {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	must(t, err)
	template := &x509.Certificate{
		Subject: pkix.Name{CommonName: "test"}, NotBefore: time.Now().Add(-time.Hour), NotAfter: time.Now().Add(time.Hour),
		IsCA: true, BasicConstraintsValid: true, DNSNames: []string{"localhost"}, IPAddresses: []net.IP{{127, 0, 0, 1}},
	}
	cert, err := x509.CreateCertificate(rand.Reader, template, template, &key.PublicKey, key)
	must(t, err)
	secret, err := x509.MarshalPKCS8PrivateKey(key)
	must(t, err)
	write := func(kind string, data []byte) string {
		path := filepath.Join(t.TempDir(), "file.pem")
		must(t, os.WriteFile(path, pem.EncodeToMemory(&pem.Block{Type: kind, Bytes: data}), 0o600))
		return path
	}
	return write("CERTIFICATE", cert), write("PRIVATE KEY", secret)
}

func TestMutualTLS(t *testing.T) {
	p4test.NeedBMv2(t)
	serverCert, serverKey := identity(t)
	clientCert, clientKey := identity(t)
	process, err := bmv2run.StartSwitch(t.Context(), "--grpc-server-ssl", "--grpc-server-with-client-auth",
		"--grpc-server-cacert", clientCert, "--grpc-server-cert", serverCert, "--grpc-server-key", serverKey)
	must(t, err)
	defer process.Close()
	connect := func(patience time.Duration, ca, cert, key string) (*p4rt.Client, error) {
		config, err := p4rt.LoadTLS(ca, cert, key)
		must(t, err)
		return p4rt.Connect(t.Context(), p4rt.Config{Address: process.Address, TLS: config, Patience: patience})
	}
	client, err := connect(10*time.Second, serverCert, clientCert, clientKey)
	must(t, err)
	if _, err := client.Cookie(t.Context()); !errors.Is(err, p4rt.ErrNoPipeline) {
		t.Errorf("an empty switch gave %v", err)
	}
	must(t, client.Close())
	_, err = connect(0, clientCert, clientCert, clientKey)
	wantError(t, err, "unknown authority")
	_, err = connect(0, serverCert, "", "")
	wantError(t, err, "Unavailable")
}

func TestBadTLSFilesAreNamed(t *testing.T) {
	cert, key := identity(t)
	_, otherKey := identity(t)
	for want, files := range map[string][3]string{
		"holds no PEM certificate": {key}, "given together": {"", cert}, "does not match": {"", cert, otherKey}, "no such file": {cert + "x"},
	} {
		_, err := p4rt.LoadTLS(files[0], files[1], files[2])
		wantError(t, err, want)
	}
}

func TestTLSFilesMayHaveAByteOrderMark(t *testing.T) {
	cert, key := identity(t)
	for _, path := range []string{cert, key} {
		text, err := os.ReadFile(path)
		must(t, err)
		must(t, os.WriteFile(path, append([]byte("\ufeff"), text...), 0o600))
	}
	_, err := p4rt.LoadTLS(cert, cert, key)
	must(t, err)
}
